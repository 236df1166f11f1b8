// Writes the boxes of an MP4 with one video track (ISO/IEC 14496-12, and -15 for H.264).
//
// The index comes first, so that a film plays while it downloads. Its greatest size follows from the number of frames,
// so room is left for it, the frames go out as they come, and it is written last.

import { failure } from "../boot/words.js";

/** BT.709's primaries, sRGB's transfer function and BT.709's matrix, as ITU-T H.273 numbers them. */
const COLOURS = [1, 13, 1];
/** Of the track's clock, for each frame. */
const TICKS = 1000;
/** For all of the index but its tables. */
const FIXED_BYTES = 2048;
const NAL = { sequence: 7, picture: 8, delimiter: 9 };

/** @typedef {{width: number, height: number, fps: number, frames: number}} Format */

/** @param {ArrayLike<number>[]} parts */
function join(parts) {
  const bytes = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  parts.reduce((at, part) => (bytes.set(part, at), at + part.length), 0);
  return bytes;
}

/** Big-endian, in so many bytes each. */
function numbers(/** @type {number} */ size, /** @type {number[]} */ values) {
  const byte = (/** @type {number} */ at) => (values[Math.floor(at / size)] / 256 ** (size - 1 - (at % size))) % 256;
  return new Uint8Array(size * values.length).map((_, at) => byte(at));
}

const u16 = (/** @type {number[]} */ ...values) => numbers(2, values);
const u32 = (/** @type {number[]} */ ...values) => numbers(4, values);
const zeros = (/** @type {number} */ count) => new Uint8Array(count);
const ascii = (/** @type {string} */ text) => new TextEncoder().encode(text);

/**
 * @param {string} name
 * @param {ArrayLike<number>[]} parts
 */
function box(name, ...parts) {
  const content = join(parts);
  return join([u32(8 + content.length), ascii(name), content]);
}

const IDENTITY = u32(0x10000, 0, 0, 0, 0x10000, 0, 0, 0, 0x40000000);

/** The units of H.264 in Annex B form, where each follows the bytes 0, 0, 1. */
function unitsOf(/** @type {Uint8Array} */ bytes) {
  /** @type {number[]} */
  const starts = [];
  for (let at = bytes.indexOf(1, 2); at >= 0; at = bytes.indexOf(1, at + 1)) {
    if (bytes[at - 1] === 0 && bytes[at - 2] === 0) starts.push(at + 1);
  }
  return starts.map((start, index) => {
    let end = index + 1 < starts.length ? starts[index + 1] - 3 : bytes.length;
    while (end > start && bytes[end - 1] === 0) end--;
    return bytes.subarray(start, end);
  });
}

export class Mp4 {
  #format;
  #vp9Level;
  /** @type {number[]} */
  #sizes = [];
  /** The numbers of the key frames, from 1. @type {number[]} */
  #keys = [];
  /** Where each second's frames begin. @type {number[]} */
  #offsets = [];
  /** The first parameter set of each kind. @type {Map<number, Uint8Array>} */
  #sets = new Map();

  /**
   * @param {Format} format
   * @param {number | undefined} vp9Level Without one, the frames are H.264.
   */
  constructor(format, vp9Level) {
    this.#format = format;
    this.#vp9Level = vp9Level;
    /** Where the first frame goes. */
    this.start = FIXED_BYTES + 8 * format.frames + 8 * Math.ceil(format.frames / format.fps);
    /** Where the next does. */
    this.end = this.start;
  }

  /**
   * Gives a frame as the file holds it.
   * @param {{bytes: Uint8Array, isKey: boolean}} chunk
   */
  add({ bytes, isKey }) {
    const sample = this.#vp9Level === undefined ? this.#withLengths(bytes) : join([bytes]);
    if (this.#sizes.length % this.#format.fps === 0) this.#offsets.push(this.end);
    this.#sizes.push(sample.length);
    if (isKey) this.#keys.push(this.#sizes.length);
    this.end += sample.length;
    return sample;
  }

  /** @param {Uint8Array} bytes */
  #withLengths(bytes) {
    const units = unitsOf(bytes).filter((unit) => (unit[0] & 31) !== NAL.delimiter);
    for (const unit of units) {
      const kind = unit[0] & 31;
      if ((kind === NAL.sequence || kind === NAL.picture) && !this.#sets.has(kind)) this.#sets.set(kind, unit);
    }
    return join(units.flatMap((unit) => [u32(unit.length), unit]));
  }

  #codec() {
    // Profile 0 in 8 bits, 4:2:0 and the limited range.
    if (this.#vp9Level !== undefined) return box("vpcC", u32(1 << 24), [0, this.#vp9Level, 0x82, ...COLOURS, 0, 0]);
    const [sequence, picture] = [this.#sets.get(NAL.sequence), this.#sets.get(NAL.picture)];
    if (!sequence || !picture) throw failure("recorder-undescribed");
    const sets = [[0xff, 0xe1], u16(sequence.length), sequence, [1], u16(picture.length), picture];
    return box("avcC", [1], sequence.subarray(1, 4), ...sets);
  }

  #tables() {
    const { width, height, fps } = this.#format;
    const [count, seconds] = [this.#sizes.length, this.#offsets.length];
    const picture = [zeros(6), u16(1), zeros(16), u16(width, height), u32(72 << 16, 72 << 16, 0), u16(1), zeros(32)];
    const colours = box("colr", ascii("nclx"), u16(...COLOURS), [0]);
    const name = this.#vp9Level === undefined ? "avc1" : "vp09";
    const lastSecond = [seconds, count - (seconds - 1) * fps, 1];
    return box(
      "stbl",
      box("stsd", u32(0, 1), box(name, ...picture, u16(24, 0xffff), this.#codec(), colours)),
      box("stts", u32(0, 1, count, TICKS)),
      box("stss", u32(0, this.#keys.length), numbers(4, this.#keys)),
      box("stsc", seconds > 1 ? u32(0, 2, 1, fps, 1, ...lastSecond) : u32(0, 1, ...lastSecond)),
      box("stsz", u32(0, 0, count), numbers(4, this.#sizes)),
      box("co64", u32(0, seconds), numbers(8, this.#offsets)),
    );
  }

  /** All that comes before the first frame. */
  head() {
    const { width, height, fps } = this.#format;
    const [rate, length] = [fps * TICKS, this.#sizes.length * TICKS];
    const media = box(
      "mdia",
      // 0x55c4 is the language "und".
      box("mdhd", u32(0, 0, 0, rate, length), u16(0x55c4, 0)),
      box("hdlr", u32(0, 0), ascii("vide"), zeros(13)),
      box("minf", box("vmhd", u32(1, 0, 0)), box("dinf", box("dref", u32(0, 1), box("url ", u32(1)))), this.#tables()),
    );
    const track = box("tkhd", u32(3, 0, 0, 1, 0, length), zeros(16), IDENTITY, u16(width, 0, height, 0));
    const movie = box("mvhd", u32(0, 0, 0, rate, length, 0x10000), u16(0x100), zeros(10), IDENTITY, zeros(24), u32(2));
    const index = join([
      box("ftyp", ascii("isom"), u32(0x200), ascii("isomiso2mp41")),
      box("moov", movie, box("trak", track, media)),
    ]);
    const frames = join([u32(1), ascii("mdat"), numbers(8, [16 + this.end - this.start])]);
    return join([index, box("free", zeros(this.start - index.length - 8 - frames.length)), frames]);
  }
}
