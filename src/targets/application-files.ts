import { toDiagnostic } from "../diagnostics/diagnostic.ts";
import { START_CLASS_ENTRY } from "../eveformat/container.ts";
import { memoryFile, type PackedFile } from "../files/packed-file.ts";
import { survivesMerging } from "./merge.ts";
import { COMMAND_LINE_ENTRY, overlay, type Program, textFile } from "./program.ts";
import type { TargetJob } from "./target.ts";
import { windowIdentityFiles } from "./window-identity.ts";

/** What each of our targets holds of the application. The command line is there for `run` and `check` to find. */
export async function applicationFiles(
  { program, diagnostics }: TargetJob,
  files = program.own,
): Promise<PackedFile[]> {
  const generated = [
    textFile(COMMAND_LINE_ENTRY, `${program.commandLine.trimEnd()}\r\n`),
    textFile(START_CLASS_ENTRY, `${program.project.settings.startingClass}\r\n`),
  ];
  // The original reads the pictures only for Windows, so a bad one must not stop a project's other targets.
  const splash = await splashFiles(program).catch((error) => {
    const { message, ...details } = toDiagnostic(error);
    const code = "splash-left-out";
    if (diagnostics.some((each) => each.code === code)) return [];
    diagnostics.push({
      ...details,
      severity: "warning",
      code,
      message: `The splash screens were left out. ${message}`,
    });
    return [];
  });
  return overlay(files.filter(survivesMerging), generated, splash, await windowIdentityFiles(program));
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
