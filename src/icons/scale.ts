import { blankImage, type Image } from "./image.ts";

/** The source pixels that make up one scaled pixel along one axis. */
interface Taps {
  first: number;
  weights: number[];
}

/** Scales the longer side to `size`, and centres the picture in a transparent square. */
export function fitInSquare(image: Image, size: number): Image {
  const factor = size / Math.max(image.width, image.height);
  const [width, height] = [image.width, image.height].map((side) => Math.max(1, Math.round(side * factor)));
  const scaled = scale(image, width, height);
  const square = blankImage(size, size);
  const corner = ((size - height) >> 1) * size + ((size - width) >> 1);
  for (let y = 0; y < height; y++) {
    square.data.set(scaled.data.subarray(4 * y * width, 4 * (y + 1) * width), 4 * (corner + y * size));
  }
  return square;
}

/** Colours are weighted by their alpha, so that the colour of transparent pixels leaves no fringe. */
export function scale(source: Image, width: number, height: number): Image {
  if (width === source.width && height === source.height) return source;
  const { data } = source;
  const image = blankImage(width, height);
  const columns = tapsFor(source.width, width);
  let to = 0;
  for (const row of tapsFor(source.height, height)) {
    for (const column of columns) {
      let [red, green, blue, alpha] = [0, 0, 0, 0];
      for (let y = 0; y < row.weights.length; y++) {
        let at = 4 * ((row.first + y) * source.width + column.first);
        for (let x = 0; x < column.weights.length; x++, at += 4) {
          const weight = row.weights[y] * column.weights[x] * data[at + 3];
          red += weight * data[at];
          green += weight * data[at + 1];
          blue += weight * data[at + 2];
          alpha += weight;
        }
      }
      if (alpha >= 0.5) image.data.set([red / alpha, green / alpha, blue / alpha, alpha].map(Math.round), to);
      to += 4;
    }
  }
  return image;
}

/** Averages the area that a pixel covers, which neither rings nor aliases. When enlarging, this is bilinear. */
function tapsFor(from: number, to: number): Taps[] {
  const reach = Math.max(from / to, 1) / 2;
  return Array.from({ length: to }, (_, index) => {
    const centre = ((index + 0.5) * from) / to;
    const start = Math.max(centre - reach, 0);
    const end = Math.min(centre + reach, from);
    const first = Math.floor(start);
    const overlap = (pixel: number): number => Math.min(pixel + 1, end) - Math.max(pixel, start);
    return {
      first,
      weights: Array.from({ length: Math.ceil(end) - first }, (_, step) => overlap(first + step) / (end - start)),
    };
  });
}
