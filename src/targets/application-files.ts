import { START_CLASS_ENTRY } from "../eveformat/container.ts";
import { memoryFile, type PackedFile } from "../files/packed-file.ts";
import { COMMAND_LINE_ENTRY, overlay, type Program, textFile } from "./program.ts";

const SIGNATURE_OR_INDEX = /^META-INF\/([^/]+\.(SF|RSA|DSA|EC)|SIG-[^/]*|INDEX\.LIST)$/i;
const MODULE_DESCRIPTOR = /^(META-INF\/versions\/\d+\/)?module-info\.class$/;

/** Signatures, indexes and module descriptors describe the jar that they came from, and would stop a merged one. */
export function survivesMerging({ name }: PackedFile): boolean {
  return !SIGNATURE_OR_INDEX.test(name) && !MODULE_DESCRIPTOR.test(name);
}

/** What each of our targets holds of the application. The command line is there for `run` and `check` to find. */
export async function applicationFiles(program: Program): Promise<PackedFile[]> {
  const generated = [
    textFile(COMMAND_LINE_ENTRY, `${program.commandLine.trimEnd()}\r\n`),
    textFile(START_CLASS_ENTRY, `${program.project.settings.startingClass}\r\n`),
  ];
  return overlay(program.files.filter(survivesMerging), generated, await splashFiles(program));
}

/** As resources, so that the class library finds them in the same way in every target. */
async function splashFiles({ project }: Program): Promise<PackedFile[]> {
  const { title, screens } = project.settings.splash;
  if (screens.length === 0) return [];
  const { splashImages } = await import("./splash.ts");
  const { encodePng } = await import("../icons/png.ts");
  const images = splashImages(project).map((image, at) =>
    memoryFile(`META-INF/splash/${at + 1}.png`, encodePng(image)),
  );
  return [textFile("META-INF/splash/title.txt", title), ...images];
}
