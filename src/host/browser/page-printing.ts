// Prints pages as the images of a hidden frame, so that the browser's dialog shows them and not the page around.

import { cannotPrint, type PixelPage, type Spooler } from "../../vm/host/printing.ts";

export const pageSpooler: Spooler = {
  printers: () => [],
  defaultPrinter: () => undefined,
  start({ title }) {
    const pages: { url: string; width: number; height: number }[] = [];
    return {
      async addPage(page) {
        pages.push({ url: URL.createObjectURL(await pngOf(page)), width: page.width, height: page.height });
      },
      async end(prints) {
        const frame = document.createElement("iframe");
        const release = (): void => {
          frame.remove();
          for (const { url } of pages) URL.revokeObjectURL(url);
        };
        if (!prints || pages.length === 0) return release();
        Object.assign(frame.style, { position: "fixed", width: "0", height: "0", border: "0" });
        frame.ariaHidden = "true";
        await new Promise((onload) => document.body.append(Object.assign(frame, { onload })));
        const view = frame.contentWindow as Window & typeof globalThis;
        view.document.title = title;
        // Made by code, since a Content-Security-Policy may forbid a style element.
        const sheet = new view.CSSStyleSheet();
        const rules = pages.map(
          ({ width, height }, index) =>
            `@page p${index} { size: ${width}pt ${height}pt } img:nth-child(${index + 1}) { page: p${index}; width: ${width}pt; height: ${height}pt }`,
        );
        sheet.replaceSync(
          `@page { margin: 0 } body { margin: 0 } img { display: block; break-inside: avoid } ${rules.join(" ")}`,
        );
        view.document.adoptedStyleSheets = [sheet];
        const images = pages.map(({ url }) => Object.assign(view.document.createElement("img"), { src: url }));
        view.document.body.append(...images);
        await Promise.all(images.map((image) => image.decode()));
        view.addEventListener("afterprint", () => setTimeout(release));
        view.print();
      },
    };
  },
};

async function pngOf({ rgb, pixelsAcross }: PixelPage): Promise<Blob> {
  const image = new ImageData(pixelsAcross, rgb.length / pixelsAcross);
  const view = new DataView(image.data.buffer);
  for (let at = 0; at < rgb.length; at++) view.setInt32(4 * at, (rgb[at] << 8) | 0xff);
  const canvas = new OffscreenCanvas(image.width, image.height);
  canvas.getContext("2d")?.putImageData(image, 0, 0);
  return await canvas.convertToBlob().catch(() => Promise.reject(cannotPrint("a page is too large for this browser")));
}
