import { asBuffer } from "../bytes/as-buffer.ts";
import { FileBytes } from "../files/file-bytes.ts";
import { memoryFile, type PackedFile } from "../files/packed-file.ts";
import { packagePath } from "../package/files.ts";
import { resolveInput } from "../project/paths.ts";
import type { Project } from "../project/project.ts";
import { type Program, textFile } from "./program.ts";

const FOLDER = "META-INF/application";
const ICON_SIZE = 64;

/** The name and the icon of the application's windows, as resources that `evemaker.screen.Identity` reads. */
export async function windowIdentityFiles({ name, project }: Program): Promise<PackedFile[]> {
  const files = [textFile(`${FOLDER}/name.txt`, name)];
  const path = iconPathOf(project);
  // The original reads the icon only for Windows, whose target reports a bad one. It must not stop the others.
  const icon = path && (await scalableIcon(path).catch(() => undefined));
  return icon ? [...files, memoryFile(`${FOLDER}/icon.png`, icon.png(Math.min(ICON_SIZE, icon.size)))] : files;
}

export function iconPathOf(project: Project | undefined): string | undefined {
  const icon = project?.settings.targetOptions.icon.trim();
  return project && icon ? resolveInput(project.paths, icon) : undefined;
}

export function iconOrDefault(project: Project | undefined): string {
  return iconPathOf(project) ?? packagePath("templates", "default.ico");
}

/** `size` is the picture's longer side. */
export async function scalableIcon(path: string): Promise<{ size: number; png(size: number): Buffer }> {
  const { decodeImage } = await import("../icons/decode.ts");
  const { encodePng } = await import("../icons/png.ts");
  const { fitInSquare } = await import("../icons/scale.ts");
  const source = new FileBytes(path);
  const image = decodeImage(asBuffer(source.subarray(0, source.length)), path);
  return { size: Math.max(image.width, image.height), png: (size) => encodePng(fitInSquare(image, size)) };
}
