import { asBuffer } from "../bytes/as-buffer.ts";
import { ClassPath } from "../deps/class-path.ts";
import { Distances } from "../deps/distances.ts";
import { stepsOf } from "../deps/steps.ts";
import { toDiagnostic } from "../diagnostics/diagnostic.ts";
import type { TaskOptions } from "../diagnostics/progress.ts";
import type { JdkModules } from "../jdk/modules.ts";
import type { Program } from "../targets/program.ts";
import { openPlatform } from "./platform.ts";
import { gapRequestOf, subjectOf } from "./platform-gaps.ts";

const TOOLKITS = ["eve/ui/", "java/awt/", "javax/swing/", "javafx/", "org/eclipse/swt/"];
const WINDOW =
  /^(eve\/ui\/|java\/awt\/(Frame|Window|Dialog|FileDialog|SystemTray)$|javax\/swing\/J(Frame|Window|Dialog|OptionPane|FileChooser)$|javafx\/(stage|application)\/|org\/eclipse\/swt\/widgets\/)/;
/** In conditions from the start. Many a tool for the console has a window further away, for a debugger or a report. */
const NEAR = 3;

/** By the project's word, or else by whether the program is likely to come to a window. */
export async function opensWindows(program: Program, jdk: JdkModules, task: TaskOptions): Promise<boolean> {
  const { kind } = program.project.settings.app;
  if (kind !== "auto") return kind === "windowed";
  const subject = await subjectOf(program);
  const namesToolkit = subject.archives.flat().some((file) => {
    const bytes = file.name.endsWith(".class") ? asBuffer(file.read()) : undefined;
    return TOOLKITS.some((start) => bytes?.includes(start));
  });
  if (!namesToolkit) return false;
  const { classes, platform, startingClasses, providersOf } = gapRequestOf(
    subject,
    await openPlatform({ vm: "ours" }, jdk),
  );
  const classPath = new ClassPath((name) => [classes.get(name) ?? []].flat(), platform, []);
  const distances = new Distances(classPath, providersOf);
  try {
    for (const name of startingClasses) distances.addRoot(name, false);
    await distances.run(task);
  } catch (error) {
    // A damaged class is for `check` to report, and what was reached before it still counts.
    toDiagnostic(error);
  }
  if ([...distances.classes].some(([name, { distance }]) => distance <= NEAR && WINDOW.test(name))) return true;
  return [...distances.methods].some(
    ([method, { className, distance }]) =>
      distance <= NEAR &&
      stepsOf(classPath.get(className).versions[0], method).some(
        ({ use, depth, name }) => use !== undefined && distance + depth <= NEAR && WINDOW.test(name),
      ),
  );
}
