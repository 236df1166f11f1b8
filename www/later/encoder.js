// Compresses frames with WebCodecs.

import { failure } from "../boot/words.js";

const SECONDS_BETWEEN_KEYS = 2;
/** Frames are large, so only a few may wait. */
const LONGEST_QUEUE = 2;
/** A browser may take back an encoder that has been idle for ten seconds. By then it must hold no frames. */
const IDLE_MILLISECONDS = 4000;

/** What `Frame::to_i420` gives. @type {VideoColorSpaceInit} */
const COLOUR_SPACE = { primaries: "bt709", transfer: "iec61966-2-1", matrix: "bt709", fullRange: false };

/** @typedef {VideoEncoderConfig & {framerate: number}} Config */

/**
 * The codecs to try, most widely played first, at a level for 60 frames a second. Baseline H.264 never reorders them.
 * @param {number} blocks Of 16 by 16 pixels, in a frame.
 */
function codecsFor(blocks) {
  const [h264, vp9] = blocks <= 8704 ? ["2a", "41"] : blocks <= 34560 ? ["34", "51"] : ["3c", "60"];
  return [`avc1.42e0${h264}`, `vp09.00.${vp9}.08`];
}

/**
 * Whether H.264 is in Annex B form, with its sequence parameter set.
 * @param {Uint8Array} bytes
 */
const hasParameterSet = (bytes) =>
  bytes.some((_, at) => bytes[at] === 0 && bytes[at + 1] === 0 && bytes[at + 2] === 1 && (bytes[at + 3] & 31) === 7);

/**
 * Firefox claims codecs that fail at their first frame, and WebKit may ignore the format that is asked for. So a frame is tried.
 * @param {Config} config
 */
async function works(config) {
  let trial;
  try {
    if (!(await VideoEncoder.isConfigSupported(config)).supported) return false;
    trial = new FrameEncoder(config);
    await trial.add(new Uint8Array(1.5 * config.width * config.height), 0);
    await trial.flush();
    const chunk = trial.takeChunk();
    return chunk !== undefined && (trial.vp9Level() !== undefined || hasParameterSet(chunk.bytes));
  } catch {
    return false;
  } finally {
    trial?.close();
  }
}

/**
 * Resolves to `undefined` if the browser can encode no such video.
 * @param {number} width
 * @param {number} height
 * @param {number} framerate
 * @param {number} bitrate
 */
export async function openEncoder(width, height, framerate, bitrate) {
  // WebKit on Linux crashes if an encoder is the first thing to need its media library. This starts that.
  document.createElement("video").canPlayType("video/mp4");
  for (const codec of codecsFor(Math.ceil(width / 16) * Math.ceil(height / 16))) {
    /** @type {Config} */
    const config = { codec, width, height, framerate, bitrate, latencyMode: "quality", avc: { format: "annexb" } };
    if (await works(config)) return new FrameEncoder(config);
  }
  return undefined;
}

export class FrameEncoder {
  /** @type {{bytes: Uint8Array, isKey: boolean}[]} */
  #chunks = [];
  /** Frames that have gone in and not yet come out. */
  #held = 0;
  /** @type {Error | undefined} */
  #failure;
  #wake = () => {};
  #idleTimer = 0;
  #config;
  /** @type {VideoEncoder | undefined} There is none before the first frame, or after the browser has taken it back. */
  #encoder;

  /** @param {Config} config */
  constructor(config) {
    this.#config = config;
  }

  #open() {
    const encoder = new VideoEncoder({
      output: (chunk) => {
        const bytes = new Uint8Array(chunk.byteLength);
        chunk.copyTo(bytes);
        this.#chunks.push({ bytes, isKey: chunk.type === "key" });
        this.#held--;
      },
      error: (failure) => {
        if (failure.name === "QuotaExceededError" && this.#held === 0) this.#encoder = undefined;
        else this.#failure = failure;
        this.#wake();
      },
    });
    encoder.addEventListener("dequeue", () => this.#wake());
    encoder.configure(this.#config);
    return encoder;
  }

  /** `undefined` for H.264. */
  vp9Level() {
    const [name, , level] = this.#config.codec.split(".");
    return name === "vp09" ? Number(level) : undefined;
  }

  /**
   * Resolves when there is room for another frame.
   * @param {Uint8Array} i420 A view of the module's memory, which is good only until this first waits.
   * @param {number} number
   */
  async add(i420, number) {
    if (this.#failure) throw this.#failure;
    const { width: codedWidth, height: codedHeight, framerate } = this.#config;
    const keyFrame = !this.#encoder || number % (SECONDS_BETWEEN_KEYS * framerate) === 0;
    const encoder = (this.#encoder ??= this.#open());
    const [timestamp, duration] = [number, 1].map((frames) => Math.round((frames * 1e6) / framerate));
    const layout = { codedWidth, codedHeight, timestamp, duration, colorSpace: COLOUR_SPACE };
    const frame = new VideoFrame(i420.slice(), { format: "I420", ...layout });
    try {
      encoder.encode(frame, { keyFrame });
      this.#held++;
    } finally {
      frame.close();
    }
    clearTimeout(this.#idleTimer);
    // A failure here also reaches the error callback.
    this.#idleTimer = setTimeout(() => encoder.flush().catch(() => {}), IDLE_MILLISECONDS);
    while (encoder.encodeQueueSize > LONGEST_QUEUE && !this.#failure) {
      await new Promise((resolve) => (this.#wake = () => resolve(undefined)));
    }
  }

  async flush() {
    if (this.#failure) throw this.#failure;
    await this.#encoder?.flush();
    if (this.#held > 0) throw failure("recorder-dropped");
  }

  takeChunk() {
    return this.#chunks.shift();
  }

  close() {
    clearTimeout(this.#idleTimer);
    if (this.#encoder?.state === "configured") this.#encoder.close();
  }
}
