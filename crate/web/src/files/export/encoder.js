// Compresses frames with WebCodecs.

const SECONDS_BETWEEN_KEYS = 2;
/** Frames are large, so only a few may wait. */
const LONGEST_QUEUE = 2;

/**
 * The codecs to try, most widely played first. Baseline H.264 never reorders its frames.
 * @param {number} pixels Of a frame.
 */
function codecsFor(pixels) {
  const [h264, vp9] = pixels <= 1920 * 1088 ? ["2a", "41"] : pixels <= 4096 * 2160 ? ["34", "51"] : ["3c", "60"];
  return [`avc1.42e0${h264}`, `vp09.00.${vp9}.08`];
}

/**
 * Resolves to `undefined` if the browser can encode no such video.
 * @param {number} width
 * @param {number} height
 * @param {number} framerate
 * @param {number} bitrate
 */
export async function openEncoder(width, height, framerate, bitrate) {
  for (const codec of codecsFor(width * height)) {
    /** @type {VideoEncoderConfig & {framerate: number}} */
    const config = { codec, width, height, framerate, bitrate, latencyMode: "quality", avc: { format: "annexb" } };
    if ((await VideoEncoder.isConfigSupported(config)).supported) return new FrameEncoder(config);
  }
  return undefined;
}

class FrameEncoder {
  /** @type {{bytes: Uint8Array, seconds: number, isKey: boolean}[]} */
  #chunks = [];
  /** @type {Error | undefined} */
  #failure;
  #wake = () => {};
  #config;
  #encoder;

  /** @param {VideoEncoderConfig & {framerate: number}} config */
  constructor(config) {
    this.#config = config;
    this.#encoder = new VideoEncoder({
      output: (chunk) => {
        const bytes = new Uint8Array(chunk.byteLength);
        chunk.copyTo(bytes);
        this.#chunks.push({ bytes, seconds: chunk.timestamp / 1e6, isKey: chunk.type === "key" });
      },
      error: (failure) => {
        this.#failure = failure;
        this.#wake();
      },
    });
    this.#encoder.addEventListener("dequeue", () => this.#wake());
    this.#encoder.configure(config);
  }

  isH264() {
    return this.#config.codec.startsWith("avc1");
  }

  /**
   * Resolves when there is room for another frame.
   * @param {Uint8Array} rgba A view of shared memory, which is good only until this first waits.
   * @param {number} number
   */
  async add(rgba, number) {
    if (this.#failure) throw this.#failure;
    const { width: codedWidth, height: codedHeight, framerate } = this.#config;
    const [timestamp, duration] = [number, 1].map((frames) => Math.round((frames * 1e6) / framerate));
    const frame = new VideoFrame(rgba.slice(), { format: "RGBX", codedWidth, codedHeight, timestamp, duration });
    try {
      this.#encoder.encode(frame, { keyFrame: number % (SECONDS_BETWEEN_KEYS * framerate) === 0 });
    } finally {
      frame.close();
    }
    while (this.#encoder.encodeQueueSize > LONGEST_QUEUE && !this.#failure) {
      await new Promise((resolve) => (this.#wake = () => resolve(undefined)));
    }
  }

  async flush() {
    if (this.#failure) throw this.#failure;
    await this.#encoder.flush();
  }

  takeChunk() {
    return this.#chunks.shift();
  }

  close() {
    if (this.#encoder.state !== "closed") this.#encoder.close();
  }
}
