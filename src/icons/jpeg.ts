import jpeg from "jpeg-js";
import { blankImage, checkDimensions, damagedImage, type Image } from "./image.ts";

const START_OF_SCAN = 0xda;
const APP1 = 0xe1;
const ORIENTATION_TAG = 0x0112;

export function decodeJpeg(bytes: Buffer, file: string): Image {
  let orientation = 1;
  let at = 2;
  for (let marker = 0; marker !== START_OF_SCAN; ) {
    at = bytes.indexOf(0xff, at);
    marker = bytes.readUInt8(at < 0 ? bytes.length : at + 1);
    if (marker === 0xff || marker === 0) {
      at++;
      continue;
    }
    const body = bytes.subarray(at + 4, at + 2 + bytes.readUInt16BE(at + 2));
    if (marker >= 0xc0 && marker <= 0xc2) checkDimensions(body.readUInt16BE(3), body.readUInt16BE(1), file);
    if (marker === APP1 && body.toString("latin1", 0, 4) === "Exif") orientation = orientationIn(body.subarray(6));
    at += 4 + body.length;
  }
  if (!bytes.includes(Buffer.of(0xff, 0xd9), at)) throw damagedImage(file, "it is cut short");
  return upright(jpeg.decode(bytes, { useTArray: true, maxResolutionInMP: 64, maxMemoryUsageInMB: 2048 }), orientation);
}

/** `tiff` is the Exif block. A damaged one is no reason to refuse the picture. */
function orientationIn(tiff: Buffer): number {
  const isLittle = tiff[0] === 0x49;
  const read = (at: number, size: number): number =>
    at + size > tiff.length ? 0 : isLittle ? tiff.readUIntLE(at, size) : tiff.readUIntBE(at, size);
  const directory = read(4, 4);
  for (let index = 0; index < read(directory, 2); index++) {
    const entry = directory + 2 + 12 * index;
    if (read(entry, 2) === ORIENTATION_TAG) return read(entry + 8, 2);
  }
  return 1;
}

/** Cameras store a picture as the sensor lay, and say in Exif how to turn it. */
function upright(stored: Image, orientation: number): Image {
  if (orientation < 2 || orientation > 8) return stored;
  const { width, height } = stored;
  const swapsAxes = orientation >= 5;
  const mirrorsX = [2, 3, 7, 8].includes(orientation);
  const mirrorsY = [3, 4, 6, 7].includes(orientation);
  const image = swapsAxes ? blankImage(height, width) : blankImage(width, height);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const u = mirrorsX ? width - 1 - x : x;
      const v = mirrorsY ? height - 1 - y : y;
      const to = 4 * (swapsAxes ? u * height + v : v * width + u);
      for (let channel = 0; channel < 4; channel++)
        image.data[to + channel] = stored.data[4 * (y * width + x) + channel];
    }
  }
  return image;
}
