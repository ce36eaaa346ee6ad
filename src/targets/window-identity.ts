import { asBuffer } from "../bytes/as-buffer.ts";
import { FileBytes } from "../files/file-bytes.ts";
import { memoryFile, type PackedFile } from "../files/packed-file.ts";
import { resolveInput } from "../project/paths.ts";
import { type Program, textFile } from "./program.ts";

const FOLDER = "META-INF/application";
const ICON_SIZE = 64;

/** The name and the icon of the application's windows, as resources that `evemaker.screen.Identity` reads. */
export async function windowIdentityFiles({ name, project }: Program): Promise<PackedFile[]> {
  const files = [textFile(`${FOLDER}/name.txt`, name)];
  const icon = project.settings.targetOptions.icon.trim();
  // The original reads the icon only for Windows, whose target reports a bad one. It must not stop the others.
  const png = icon && (await iconAsPng(resolveInput(project.paths, icon)).catch(() => undefined));
  return png ? [...files, memoryFile(`${FOLDER}/icon.png`, png)] : files;
}

async function iconAsPng(path: string): Promise<Buffer> {
  const { decodeIconEntry, isIco, readIco } = await import("../icons/ico.ts");
  const { decodeImage } = await import("../icons/decode.ts");
  const { encodePng } = await import("../icons/png.ts");
  const { fitInSquare } = await import("../icons/scale.ts");
  const source = new FileBytes(path);
  const bytes = asBuffer(source.subarray(0, source.length));
  const images = isIco(bytes)
    ? readIco(bytes, path)
        .map((entry) => decodeIconEntry(entry, path))
        .sort((a, b) => b.width - a.width || b.bitDepth - a.bitDepth)
    : [decodeImage(bytes, path)];
  return encodePng(fitInSquare(images[0], Math.min(ICON_SIZE, Math.max(images[0].width, images[0].height))));
}
