import { type SurfaceObject, using } from "../eve-fx/screen.ts";
import type { NativeTables } from "../native.ts";

const BLACK = 0xff000000;

export const desktopNatives: NativeTables = {
  "evemaker/desktop/Host": ({ host }) => ({
    screenScale: () => using(host, (display) => display.desktop().scale),
    scaleOf: ({ $handle }: SurfaceObject) => $handle.scale,
    show({ $handle }: SurfaceObject, rgb: Int32Array, stride: number, ...[x, y, width, height]: number[]) {
      $handle.copyDevicePixels({ x, y, width, height }, rgb, stride);
    },
    setTexts({ $handle }: SurfaceObject, texts: string[], areas: Int32Array) {
      $handle.labels = texts.map((text, index) => {
        const [x, y, width, height] = areas.subarray(4 * index);
        return { text, area: { x, y, width, height } };
      });
    },
    countUnfinishedEvents: (more: number) => using(host, (display) => (display.unfinishedEvents += more)),
    widthOf: (text: string, font: string) => using(host, (display) => display.measureText(font, text)),
    drawText({ $handle }: SurfaceObject, text: string, font: string, x: number, baseline: number) {
      $handle.drawText(text, font, x, baseline, BLACK);
    },
  }),
};
