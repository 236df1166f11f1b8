// The browser's side of files. Arrays that come from Rust are views of shared memory, which most of the platform
// refuses, so they are copied first.

/** A download may not have begun when the click returns. */
const KEEP_DOWNLOAD_MILLISECONDS = 60_000;
/** The longest side of a canvas on a phone. */
const CANVAS_SIDE = 4096;

/** @param {Uint8Array} bytes */
export function toBlob(bytes) {
  return new Blob([bytes.slice()]);
}

/**
 * @param {Blob[]} parts
 * @param {string} type
 */
export function joinBlobs(parts, type) {
  return new Blob(parts, { type });
}

/**
 * @param {Blob} blob
 * @param {string} name
 */
export function download(blob, name) {
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_DOWNLOAD_MILLISECONDS);
}

/**
 * Safari allows copying only within a click, and so takes the image as a promise. Resolves to whether it worked.
 * @param {Promise<Blob>} image
 */
export async function copyImage(image) {
  try {
    await navigator.clipboard.write([new ClipboardItem({ "image/png": image })]);
    return true;
  } catch {
    return false;
  }
}

/**
 * As RGBA.
 * @param {Blob} image
 */
export async function decodeFirstRow(image) {
  const bitmap = await createImageBitmap(image, { colorSpaceConversion: "none", premultiplyAlpha: "none" });
  const width = Math.min(bitmap.width, CANVAS_SIDE);
  const context = newContext(width, 1);
  context.drawImage(bitmap, 0, 0, bitmap.width, 1, 0, 0, width, 1);
  bitmap.close();
  return new Uint8Array(context.getImageData(0, 0, width, 1).data.buffer);
}

/**
 * @param {number} width
 * @param {number} height
 */
function newContext(width, height) {
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  const context = canvas.getContext("2d", { willReadFrequently: true });
  if (!context) throw Object.assign(new Error(), { id: "no-canvas" });
  return context;
}

/**
 * Draws over a copy of a band of a picture, a canvas at a time.
 * @param {Uint32Array} band A view that is good only until `paint` makes the module's memory grow.
 * @param {number} width
 * @param {number} top The band's first row in the picture.
 * @param {(context: CanvasRenderingContext2D) => void} paint Draws in the pixels of the whole picture.
 */
export function paintOverBand(band, width, top, paint) {
  const height = band.length / width;
  const context = newContext(Math.min(width, CANVAS_SIDE), height);
  const pixels = new Uint32Array(band);
  const image = new ImageData(new Uint8ClampedArray(pixels.buffer), width);
  for (let left = 0; left < width; left += CANVAS_SIDE) {
    const across = Math.min(width - left, CANVAS_SIDE);
    context.putImageData(image, -left, 0);
    context.setTransform(1, 0, 0, 1, -left, -top);
    paint(context);
    const painted = new Uint32Array(context.getImageData(0, 0, across, height).data.buffer);
    for (let row = 0; row < height; row++) {
      pixels.set(painted.subarray(row * across, (row + 1) * across), row * width + left);
    }
  }
  // Safari counts a canvas against its limit until the canvas is collected or emptied.
  context.canvas.width = 0;
  return pixels;
}
