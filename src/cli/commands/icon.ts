import { join, parse } from "node:path";
import { type Command, InvalidArgumentError, Option } from "commander";
import type { IconImage } from "../../icons/extract.ts";
import type { TransparentColor } from "../../icons/transparent.ts";
import { addExamples } from "../options.ts";
import { printDiagnostics, printWritten } from "../terminal.ts";

interface TransparentFlags {
  output: string;
  color?: number;
  at?: { x: number; y: number };
  tolerance?: number;
}

export function addIconCommand(program: Command): void {
  const icon = program.command("icon").description("make and extract Windows icons, and make a colour transparent");

  const make = icon
    .command("make")
    .description("make an .ico from one image, scaled, or from several, each kept pixel for pixel")
    .argument("<image...>", "PNG, BMP, GIF or JPEG files")
    .requiredOption("-o, --output <ico>", "the icon to write")
    .option("--sizes <list>", "the sizes to hold, such as 16,32,48", (list) => list.split(",").map(numberIn(1, 256)))
    .action(runMake);
  addExamples(make, {
    "icon make logo.png -o app.ico": "Scale one picture to the usual sizes",
    "icon make 16.png 32.png 48.png -o app.ico": "Keep a drawing for each size",
  });

  const extract = icon
    .command("extract")
    .description("write each image of an .ico, .exe or .dll as a PNG")
    .argument("<file>", "the icon or executable")
    .requiredOption("-o, --output <dir>", "the folder to write into")
    .option("--size <pixels>", "only images of this width", numberIn(1, 65_535))
    .action(runExtract);
  addExamples(extract, { "icon extract App.exe -o icons --size 32": "Get a program's 32-pixel icons" });

  const transparent = icon
    .command("transparent")
    .description("write a PNG in which one colour is transparent")
    .argument("<image>", "a PNG, BMP, GIF or JPEG file")
    .requiredOption("-o, --output <png>", "the PNG to write")
    .addOption(new Option("--color <RRGGBB>", "the colour, in hexadecimal").argParser(parseColor).conflicts("at"))
    .option("--at <X,Y>", "take the colour of this pixel; 0,0 is the top left", parsePoint)
    .option("--tolerance <0-255>", "how far each channel may differ", numberIn(0, 255))
    .action((file: string, { output, color, at, tolerance }: TransparentFlags) => {
      if (at) return runTransparent(file, output, { at, tolerance });
      if (color !== undefined) return runTransparent(file, output, { color, tolerance });
      return transparent.error("error: choose the colour with --color or --at");
    });
  addExamples(transparent, { "icon transparent old.bmp -o new.png --at 0,0": "Clear the background" });
}

function numberIn(low: number, high: number): (text: string) => number {
  return (text) => {
    if (/^\s*\d+\s*$/.test(text) && Number(text) >= low && Number(text) <= high) return Number(text);
    throw new InvalidArgumentError(`"${text}" is not a whole number from ${low} to ${high}.`);
  };
}

function parseColor(text: string): number {
  if (!/^#?[0-9a-f]{6}$/i.test(text))
    throw new InvalidArgumentError("Expected six hexadecimal digits, such as FF00FF.");
  return Number.parseInt(text.slice(-6), 16);
}

function parsePoint(text: string): { x: number; y: number } {
  const match = /^(\d+), *(\d+)$/.exec(text);
  if (!match) throw new InvalidArgumentError("Expected two whole numbers, such as 0,0.");
  return { x: Number(match[1]), y: Number(match[2]) };
}

async function save(files: Map<string, Uint8Array>): Promise<void> {
  const { withStaging } = await import("../../files/staging.ts");
  await withStaging(async (staging) => {
    for (const [path, bytes] of files) await staging.write(path, [bytes]);
  });
  for (const [path, bytes] of files) printWritten(path, bytes.length);
}

async function runMake(images: string[], { output, sizes }: { output: string; sizes?: number[] }): Promise<void> {
  const { makeIcon } = await import("../../icons/icons.ts");
  await save(new Map([[output, await makeIcon(images, { sizes })]]));
}

async function runExtract(file: string, { output, size }: { output: string; size?: number }): Promise<void> {
  const { extractIcons } = await import("../../icons/icons.ts");
  const result = await extractIcons(file, { size });
  const files = new Map<string, Uint8Array>();
  const copies = new Map<string, number>();
  for (const image of result.images) {
    const stem = stemFor(file, image);
    const copy = (copies.get(stem.toLowerCase()) ?? 0) + 1;
    copies.set(stem.toLowerCase(), copy);
    files.set(join(output, `${stem}${copy > 1 ? `-${copy}` : ""}.png`), image.png);
  }
  await save(files);
  printDiagnostics(result.diagnostics);
  if (result.diagnostics.length > 0) process.exitCode = 1;
}

// A group's name comes from the executable, so only plain characters of it reach a file name.
function stemFor(file: string, { group, width, height, bitDepth }: IconImage): string {
  const icon = group === undefined ? "" : `-${group.replace(/\W/g, "_").slice(0, 40)}`;
  return `${parse(file).name}${icon}-${width}x${height}-${bitDepth}bit`;
}

async function runTransparent(file: string, output: string, color: TransparentColor): Promise<void> {
  const { makeTransparent } = await import("../../icons/icons.ts");
  const { png, pixels } = await makeTransparent(file, color);
  if (pixels === 0) {
    const hint = "Pick the colour with --at, or allow a --tolerance.";
    printDiagnostics([
      { severity: "warning", code: "color-not-found", file, message: "No pixel has that colour.", hint },
    ]);
  }
  await save(new Map([[output, png]]));
}
