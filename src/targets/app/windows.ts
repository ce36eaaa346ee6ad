// On Windows, the launcher that a JDK has for jpackage starts Java. It reads `app\NAME.cfg`, and finds `runtime` by itself.

import { EveMakerError } from "../../diagnostics/error.ts";
import { APP_DIR } from "../../vm/invocation.ts";
import type { FoundJdk } from "../java-runtime/finder.ts";
import { jpackageLauncher } from "../java-runtime/link.ts";
import { JAR_MAIN_CLASS } from "../library/select.ts";
import type { TargetJob } from "../target.ts";
import { iconOrDefault } from "../window-identity.ts";
import { checkWindowsName, editExecutable } from "../windows/pe.ts";
import { iconResources, manifestResource, versionResource } from "../windows/resources.ts";
import type { AppLayout } from "./app.ts";
import { LAUNCH_JAR, type Launch } from "./launch.ts";

/** Recent launchers know this setting. The others start themselves again, and quote the arguments carelessly for that. */
const NO_RESTART = "win.norestart";

export async function windowsLayout(job: TargetJob, launch: Launch, found: FoundJdk): Promise<AppLayout> {
  const { program } = job;
  const { project } = program;
  const name = `${program.name}.exe`;
  checkWindowsName(name, project.file);
  const stub = await launcherOf(job, found);
  const resources = [
    versionResource(name, project),
    manifestResource({ isForJava: true }),
    ...(await iconResources(iconOrDefault(project), 1)),
  ];
  // Only `JarMain` can read the user's options file, so every program starts through it.
  const settings = [
    "[Application]",
    ...[LAUNCH_JAR, ...launch.classPath].map((jar) => `app.classpath=$BINDIR\\${jar.replaceAll("/", "\\")}`),
    `app.mainclass=${JAR_MAIN_CLASS.replaceAll("/", ".")}`,
    `${NO_RESTART}=true`,
    "[JavaOptions]",
    ...launch.options.flatMap((option) => optionLines(option, project.file)),
  ];
  const files = [
    { name, content: [editExecutable(stub, found.jdk.home, { resources })] },
    { name: `app/${program.name}.cfg`, content: [Buffer.from(`${settings.join("\r\n")}\r\n`)] },
  ];
  return { files, launcherFolder: "", runtimeFolder: "runtime/" };
}

async function launcherOf({ isWindowed, diagnostics }: TargetJob, { jdk }: FoundJdk): Promise<Uint8Array> {
  const stub = await jpackageLauncher(jdk, `jpackageapplauncher${(await isWindowed()) ? "w" : ""}.exe`);
  if (stub.includes(Buffer.from(NO_RESTART, "utf16le"))) return stub;
  diagnostics.push({
    severity: "note",
    code: "arguments-changed",
    file: jdk.home,
    message: "This JDK's launcher drops a program's empty arguments, and the quotes inside others.",
    hint: "If that matters, pass --jdk with version 24 or later.",
  });
  return stub;
}

/** The file has no way to quote a line's end or a variable's name. `JarMain` sets a property that is left out for that. */
function optionLines(option: string, file: string): string[] {
  const pieces = option.split(APP_DIR);
  if (!/\p{Cc}|\$\{?(BIN|ROOT|APP)DIR/u.test(pieces.join())) return [`java-options=${pieces.join("$BINDIR")}`];
  if (option.startsWith("-D")) return [];
  const message = `The launcher for Windows cannot pass on the option "${option}".`;
  throw new EveMakerError("unsupported-option", { file, message, hint: "Use $APPDIR, and no control character." });
}
