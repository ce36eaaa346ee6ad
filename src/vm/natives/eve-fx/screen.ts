import { EveMakerError } from "../../../diagnostics/error.ts";
import type { Display, DisplayWindow, Rectangle, Surface, Transform } from "../../host/display.ts";
import type { Host } from "../../host/host.ts";
import { outlineOf } from "../../host/outline.ts";
import { JavaError } from "../../model/java-error.ts";
import type { NativeTables } from "../native.ts";

export type SurfaceObject = { $handle: Surface };
type WindowObject = { $handle: DisplayWindow };
type Area = [x: number, y: number, width: number, height: number];

const LARGEST_SURFACE_PIXELS = 2 ** 28;

function rectangle(...[x, y, width, height]: Area): Rectangle {
  return { x, y, width, height };
}

/** What is wrong with the machine reaches the user as a plain message. */
export function using<T>(host: Host, action: (display: Display) => T): T {
  try {
    if (!host.display) throw new JavaError("java/lang/UnsupportedOperationException", "This host cannot draw");
    return action(host.display());
  } catch (error) {
    if (!(error instanceof EveMakerError)) throw error;
    throw new JavaError("java/lang/UnsupportedOperationException", `${error.message} ${error.hint ?? ""}`.trim());
  }
}

/** Calls `visit` with each pixel's index in the Java array and its offset in RGBA data. */
function eachPixel(
  argb: Int32Array,
  offset: number,
  stride: number,
  { width, height }: Rectangle,
  visit: (index: number, at: number) => void,
): void {
  const lastRow = offset + (height - 1) * stride;
  if (Math.min(offset, lastRow) < 0 || Math.max(offset, lastRow) + width > argb.length) {
    throw new JavaError("java/lang/ArrayIndexOutOfBoundsException", "The pixels do not fit in the array");
  }
  for (let row = 0, at = 0; row < height; row++) {
    for (let index = offset + row * stride, end = index + width; index < end; index++, at += 4) visit(index, at);
  }
}

export const screenNatives: NativeTables = {
  "evemaker/screen/VmPlatform": ({ host, engine }) => ({
    prepare() {
      engine.expectScreen();
      try {
        host.display?.();
        host.tuneEngine?.();
      } catch (error) {
        // The program is told if it goes on to draw.
        if (!(error instanceof EveMakerError)) throw error;
      }
    },
    createSurface(width: number, height: number) {
      if (width * height > LARGEST_SURFACE_PIXELS)
        throw new JavaError("java/lang/OutOfMemoryError", `An image of ${width}x${height}`);
      return using(host, (display) => display.createSurface(Math.max(width, 0), Math.max(height, 0)));
    },
    decode: (bytes: Int8Array) => using(host, (display) => display.decodeImage(new Uint8Array(bytes))),
    addFont: (bytes: Int8Array, bold: boolean) =>
      using(host, (display) => display.addFont(new Uint8Array(bytes), bold)),
    async takeEvent(fields: Int32Array) {
      const {
        windowId,
        type,
        x = 0,
        y = 0,
        detail = 0,
        modifiers = 0,
        key,
      } = await using(host, (display) => display.nextEvent());
      fields.set([windowId, type, x, y, detail, modifiers]);
      return key;
    },
    screenSize() {
      const { width, height } = using(host, (display) => display.desktop().screenSize());
      return Int32Array.of(width, height);
    },
    clipboardText: () => using(host, (display) => display.desktop().clipboardText()),
    setClipboardText: (_: unknown, text: string | null) =>
      using(host, (display) => display.desktop().setClipboardText(text ?? "")),
    beep: () => using(host, (display) => display.desktop().beep()),
  }),
  "evemaker/screen/VmTypeface": ({ host }) => ({
    describe: (...font: Parameters<Display["describeFont"]>) => using(host, (display) => display.describeFont(...font)),
    widthOf: (font: string, text: string) => using(host, (display) => display.measureText(font, text)),
  }),
  "evemaker/screen/VmSurface": () => ({
    width: ({ $handle }: SurfaceObject) => $handle.width,
    height: ({ $handle }: SurfaceObject) => $handle.height,
    setClip: ({ $handle }: SurfaceObject, ...area: Area) => $handle.setClip(rectangle(...area)),
    setTransform: ({ $handle }: SurfaceObject, ...transform: Transform) => $handle.setTransform(transform),
    setMode: ({ $handle }: SurfaceObject, mode: number) => $handle.setMode(mode),
    clipPath: ({ $handle }: SurfaceObject, data: Float32Array, length: number, evenOdd: boolean) =>
      $handle.clipToPath(data.subarray(0, length), evenOdd),
    fillRect: ({ $handle }: SurfaceObject, x: number, y: number, width: number, height: number, argb: number) =>
      $handle.fillRect({ x, y, width, height }, argb),
    fillPath: ({ $handle }: SurfaceObject, data: Float32Array, length: number, evenOdd: boolean, argb: number) =>
      $handle.fillPath(data.subarray(0, length), evenOdd, argb),
    strokePath: (
      { $handle }: SurfaceObject,
      data: Float32Array,
      length: number,
      width: number,
      cap: number,
      join: number,
      miterLimit: number,
      dashes: Float32Array | null,
      argb: number,
    ) =>
      $handle.strokePath(
        data.subarray(0, length),
        { width, cap, join, miterLimit, dashes: dashes ? [...dashes] : [] },
        argb,
      ),
    fillText: ({ $handle }: SurfaceObject, ...text: Parameters<Surface["drawText"]>) => $handle.drawText(...text),
    drawSurface({ $handle }: SurfaceObject, source: SurfaceObject, ...rest: [...Area, ...Area, number, boolean]) {
      const [from, to] = [0, 4].map((at) => rectangle(...(rest.slice(at, at + 4) as Area)));
      $handle.drawSurface(source.$handle, from, to, rest[8], rest[9]);
    },
    readPixels({ $handle }: SurfaceObject, argb: Int32Array, offset: number, stride: number, ...place: Area) {
      const area = rectangle(...place);
      if (area.width <= 0 || area.height <= 0) return;
      const rgba = $handle.readPixels(area);
      eachPixel(argb, offset, stride, area, (index, at) => {
        argb[index] = (rgba[at + 3] << 24) | (rgba[at] << 16) | (rgba[at + 1] << 8) | rgba[at + 2];
      });
    },
    writePixels({ $handle }: SurfaceObject, argb: Int32Array, offset: number, stride: number, ...place: Area) {
      const area = rectangle(...place);
      if (area.width <= 0 || area.height <= 0) return;
      const rgba = new Uint8ClampedArray(area.width * area.height * 4);
      const words = new DataView(rgba.buffer);
      eachPixel(argb, offset, stride, area, (index, at) =>
        words.setInt32(at, (argb[index] << 8) | (argb[index] >>> 24)),
      );
      $handle.writePixels(area, rgba);
    },
  }),
  "evemaker/screen/VmWindow": ({ host }) => ({
    open: (...window: Parameters<Display["openWindow"]>) => using(host, (display) => display.openWindow(...window)),
    id: ({ $handle }: WindowObject) => $handle.id,
    surfaceHandle: ({ $handle }: WindowObject) => $handle.surface,
    hold: ({ $handle }: WindowObject) => $handle.hold(),
    release: ({ $handle }: WindowObject) => $handle.release(),
    destroy: ({ $handle }: WindowObject) => $handle.close(),
    setBounds: ({ $handle }: WindowObject, ...area: Area) => $handle.setBounds(rectangle(...area)),
    setVisible: ({ $handle }: WindowObject, visible: boolean) => $handle.controls.setVisible(visible),
    setTitle: ({ $handle }: WindowObject, title: string | null) => $handle.controls.setTitle(title ?? ""),
    setIcon: ({ $handle }: WindowObject, icon: SurfaceObject) => $handle.controls.setIcon(icon.$handle),
    setClassName: ({ $handle }: WindowObject, name: string) => $handle.controls.setClassName?.(name),
    acceptDroppedFiles: ({ $handle }: WindowObject, accept: boolean) => $handle.controls.acceptDroppedFiles?.(accept),
    minimize: ({ $handle }: WindowObject) => $handle.controls.minimize?.(),
    setOutline: ({ $handle }: WindowObject, texts: string[], figures: Int32Array) =>
      $handle.controls.setOutline?.(outlineOf(texts, figures)),
    toFront: ({ $handle }: WindowObject) => $handle.controls.toFront(),
    setCursor: ({ $handle }: WindowObject, name: string) => $handle.controls.setCursor(name),
    bounds({ $handle }: WindowObject) {
      const { x, y, width, height } = $handle.controls.bounds();
      return Int32Array.of(x, y, width, height);
    },
  }),
};
