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
  const { decodeImage } = await import("../icons/decode.ts");
  const { encodePng } = await import("../icons/png.ts");
  const { fitInSquare } = await import("../icons/scale.ts");
  const source = new FileBytes(path);
  const image = decodeImage(asBuffer(source.subarray(0, source.length)), path);
  return encodePng(fitInSquare(image, Math.min(ICON_SIZE, Math.max(image.width, image.height))));
}
