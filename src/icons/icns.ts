// Apple's icon file: "icns" and its length, then pictures, each after its type and length. Lengths count their header.

/** The types that hold a PNG, by its side. The first two are 16 and 32 points on a dense screen. */
const TYPES = { ic11: 32, ic12: 64, ic07: 128, ic08: 256, ic09: 512, ic10: 1024 };
const ALWAYS_UP_TO = 256;

/** `size` is that of the picture, which is not enlarged to the greatest sizes. */
export function encodeIcns({ size, png }: { size: number; png(size: number): Buffer }): Buffer {
  const sized = Object.entries(TYPES).filter(([, side]) => side <= Math.max(size, ALWAYS_UP_TO));
  return element("icns", Buffer.concat(sized.map(([type, side]) => element(type, png(side)))));
}

function element(type: string, content: Buffer): Buffer {
  const header = Buffer.alloc(8, type);
  header.writeUInt32BE(8 + content.length, 4);
  return Buffer.concat([header, content]);
}
