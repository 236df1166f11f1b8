// Takes a film's frames through the encoder and into a file: on the disk if it is long and the browser allows that.

import { failure } from "../boot/words.js";

/** @import * as Encoding from "./encoder.js" */
/** @import * as Boxes from "./mp4.js" */

/** A film that may be larger is written to the disk as it is made. */
const LARGE_BYTES = 100e6;
/** Where there is no disk to write to, a long film gets a lower rate to keep it near this size. */
const MEMORY_BYTES = 400e6;
/** An encoder may run this many times over its rate, and this many bytes ahead of it. */
const OVERSHOOT = 4;
const SLACK_BYTES = 2e6;
/** Frames are handed on in pieces of about this size. */
const PIECE_BYTES = 4e6;
/** In the site's own storage. A film there is kept for as long as its download might take. */
const FOLDER = "films";
const KEEP_MILLISECONDS = 30 * 60_000;

/**
 * @typedef {object} Sink
 * @property {(piece: Blob, position: number) => Promise<unknown>} write Pieces come in order.
 * @property {(head: Blob) => Promise<Blob>} finish With `savedAs`, it needs no download.
 * @property {() => void} discard
 */

/** @returns {Sink} */
function inMemory() {
  /** @type {Blob[]} */
  const pieces = [];
  return {
    write: async (piece) => pieces.push(piece),
    finish: async (head) => new Blob([head, ...pieces], { type: "video/mp4" }),
    discard: () => void pieces.splice(0),
  };
}

/**
 * @param {FileSystemFileHandle} handle
 * @param {(file: File) => File} finished
 * @param {() => unknown} [remove]
 * @returns {Promise<Sink>}
 */
async function onDisk(handle, finished, remove) {
  const stream = await handle.createWritable();
  /** @type {Sink["write"]} */
  const write = (data, position) =>
    stream.write({ type: "write", position, data }).catch((/** @type {Error} */ error) => {
      throw error.name === "QuotaExceededError" ? failure("recorder-no-room") : error;
    });
  return {
    write,
    async finish(head) {
      await write(head, 0);
      await stream.close();
      return finished(await handle.getFile());
    },
    discard: () => void stream.abort().then(remove, remove),
  };
}

/** @param {string} name */
async function inChosenFile(name) {
  const { showSaveFilePicker } = /** @type {{showSaveFilePicker?(options: object): Promise<FileSystemFileHandle>}} */ (
    /** @type {unknown} */ (window)
  );
  const types = [{ accept: { "video/mp4": [".mp4"] } }];
  const handle = await showSaveFilePicker?.call(window, { suggestedName: name, types }).catch((error) => {
    // Any other refusal, such as that in a frame, leaves the other places to try.
    if (error.name === "AbortError") throw failure("recorder-no-file");
  });
  return handle && onDisk(handle, (file) => Object.assign(file, { savedAs: handle.name }));
}

async function inOwnStorage() {
  const folder = await (await navigator.storage.getDirectory()).getDirectoryHandle(FOLDER, { create: true });
  // One that another tab is writing is locked, and stays.
  const remove = (/** @type {string} */ name) => folder.removeEntry(name).catch(() => {});
  for await (const [name, entry] of folder.entries()) {
    const { lastModified } = await /** @type {FileSystemFileHandle} */ (entry).getFile();
    if (Date.now() - lastModified > KEEP_MILLISECONDS) await remove(name);
  }
  const name = `${crypto.randomUUID()}.mp4`;
  const finished = (/** @type {File} */ file) => (setTimeout(remove, KEEP_MILLISECONDS, name), file);
  return onDisk(await folder.getFileHandle(name, { create: true }), finished, () => remove(name));
}

/**
 * A script that loads later may import no other, so it is given them.
 * @param {typeof Encoding} encoding
 * @param {typeof Boxes} boxes
 * @param {string} name
 * @param {Iterable<number>} format
 */
export async function record({ openEncoder }, { Mp4 }, name, [width, height, fps, frames, wanted]) {
  const seconds = frames / fps;
  const isLarge = (wanted / 8) * seconds > LARGE_BYTES;
  const disk = isLarge ? ((await inChosenFile(name)) ?? (await inOwnStorage().catch(() => undefined))) : undefined;
  const sink = disk ?? inMemory();
  const bitrate = disk ? wanted : Math.min(wanted, Math.round((8 * MEMORY_BYTES) / seconds));
  const encoder = await openEncoder(width, height, fps, bitrate);
  if (!encoder) {
    sink.discard();
    throw failure("recorder-size", { size: `${width} × ${height}` });
  }

  const file = new Mp4({ width, height, fps, frames }, encoder.vp9Level());
  /** @type {BlobPart[]} */
  const waiting = [];
  let [added, written, isFinished] = [0, file.start, false];

  const drain = async (/** @type {number} */ leastBytes) => {
    for (let chunk; (chunk = encoder.takeChunk()); ) waiting.push(file.add(chunk));
    // The first key frame comes before any rate can be kept.
    const [bytes, allowed] = [file.end - file.start, (bitrate / 8) * (added / fps + 1)];
    if (bytes > OVERSHOOT * allowed + SLACK_BYTES) {
      const times = Math.round(bytes / allowed);
      throw failure("recorder-overshoot", { times });
    }
    if (file.end - written < leastBytes) return;
    await sink.write(new Blob(waiting.splice(0)), written);
    written = file.end;
  };

  return {
    /** @param {Uint8Array} i420 */
    async add(i420) {
      await encoder.add(i420, added++);
      await drain(PIECE_BYTES);
    },
    async finish() {
      await encoder.flush();
      await drain(0);
      const film = await sink.finish(new Blob([file.head()]));
      isFinished = true;
      return film;
    },
    close() {
      encoder.close();
      if (!isFinished) sink.discard();
    },
  };
}

/**
 * The depth counter, at the lower left of a frame.
 * @param {CanvasRenderingContext2D} context
 * @param {string} zoom
 * @param {number} width
 * @param {number} height
 */
export function paintCounter(context, zoom, width, height) {
  const size = Math.max(9, Math.min(width, height) / 24);
  context.save();
  Object.assign(context, { font: `600 ${size}px ui-monospace, Menlo, Consolas, monospace`, lineJoin: "round" });
  Object.assign(context, { lineWidth: size / 5, strokeStyle: "rgb(0 0 0 / 70%)", fillStyle: "#fff" });
  context.strokeText(`×${zoom}`, size, height - size);
  context.fillText(`×${zoom}`, size, height - size);
  context.restore();
}
