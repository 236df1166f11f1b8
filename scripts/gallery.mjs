// Renders the gallery's missing thumbnails, and the README's picture, with the site in dist/.
// To add a place, list it in www/gallery/index.json and run `node scripts/gallery.mjs`.

import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { withViewer } from "../bench/measure.mjs";

/** @type {{link: string, image: string}[]} */
const places = JSON.parse(readFileSync("www/gallery/index.json", "utf8"));
const pictures = [
  ...places.map(({ link, image }) => ({ link, file: `www/gallery/${image}`, width: 420, height: 280, quality: 0.7 })),
  { link: places[10].link, file: "docs/picture.webp", width: 1400, height: 560, quality: 0.8 },
];

await withViewer({ webgpu: false }, async (page) => {
  for (const { file, ...picture } of pictures.filter(({ file }) => !existsSync(file))) {
    const address = await page.evaluate(async ({ link, width, height, quality }) => {
      const { rgba } = await Reflect.get(window, "fathom").render(link, { width, height, samples: 8 });
      const canvas = Object.assign(document.createElement("canvas"), { width, height });
      canvas.getContext("2d")?.putImageData(new ImageData(new Uint8ClampedArray(rgba), width), 0, 0);
      return canvas.toDataURL("image/webp", quality);
    }, picture);
    writeFileSync(file, Buffer.from(address.split(",")[1], "base64"));
    console.log(file);
  }
});
