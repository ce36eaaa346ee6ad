// A Windows installer, which NSIS's compiler makes from the scripts of `setup-script.ts`.

import { readFileSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { EveMakerError } from "../../diagnostics/error.ts";
import { Stage } from "../../diagnostics/progress.ts";
import { type Chunks, contentOf } from "../../files/packed-file.ts";
import { withStaging, writeWhole } from "../../files/staging.ts";
import { reading } from "../../files/system-error.ts";
import { runTool, withScratchFolder } from "../tools.ts";
import { iconOrDefault } from "../window-identity.ts";
import { checkWindowsName } from "../windows/pe.ts";
import { icoOf } from "../windows/resources.ts";
import { signed } from "../windows/signing.ts";
import type { PackageJob } from "./package.ts";
import { COMPILED, ICON, installerScript, UNINSTALLER, uninstallerScript } from "./setup-script.ts";
import { PACKAGE_TIME } from "./tar.ts";

export async function makeSetup(job: PackageJob, name: string): Promise<Chunks> {
  const { program, target, task } = job;
  const { project } = program;
  for (const step of target.files.flatMap((file) => file.name.split("/"))) checkWindowsName(step, project.file);
  if (target.files.some((file) => file.name.toLowerCase() === UNINSTALLER.toLowerCase())) {
    const message = `The setup has a file of its own that is called ${UNINSTALLER}.`;
    throw new EveMakerError("bad-resource-name", { file: project.file, message, hint: "Rename the program's." });
  }
  return await withScratchFolder(async (scratch) => {
    const compile = async (script: string, result: string, resultName: string): Promise<Buffer> => {
      await writeWhole(join(scratch, "script.nsi"), `\ufeff${script}`);
      new Stage(task, "Compressing with makensis");
      await runMakensis(scratch, job);
      const path = join(scratch, result);
      return await signed(
        resultName,
        reading(path, () => readFileSync(path)),
        project,
        task,
      );
    };
    await writeWhole(join(scratch, ICON), await icoOf(iconOrDefault(project)));
    // The uninstaller is compiled apart, so that it can be signed like any other file.
    await writeWhole(join(scratch, UNINSTALLER), await compile(uninstallerScript(job), UNINSTALLER, UNINSTALLER));
    // The script knows the files by number, since makensis reads wildcards and variables in a path.
    const places = target.files.map((_, index) => join(scratch, String(index)));
    await withStaging(async (staging) => {
      for (const [index, file] of target.files.entries()) await staging.write(places[index], contentOf(file));
    });
    for (const place of places) utimesSync(place, PACKAGE_TIME, PACKAGE_TIME);
    return [await compile(installerScript(job), COMPILED, name)];
  });
}

async function runMakensis(folder: string, { task }: PackageJob): Promise<void> {
  // Its own installer for Windows does not put it on the path.
  const installed = process.env["ProgramFiles(x86)"];
  for (const program of ["makensis", ...(installed ? [join(installed, "NSIS", "makensis.exe")] : [])]) {
    // In the C locale it cannot read a script that is not ASCII.
    const variables: Record<string, string> = process.platform === "linux" ? { LC_ALL: "C.UTF-8" } : {};
    const outcome = await runTool(program, ["-V1", "-NOCONFIG", "script.nsi"], folder, task, variables);
    if (outcome === "done") return;
    if (outcome === "absent") continue;
    const message = `makensis failed: ${outcome.failure}`;
    throw new EveMakerError("makensis-failed", { message, hint: "A setup needs NSIS 3.08 or later." });
  }
  throw new EveMakerError("needs-makensis", {
    message: "It needs makensis, the compiler of NSIS, which is not on the path.",
    hint: 'Install it: "apt install nsis", "brew install makensis" or "winget install NSIS.NSIS".',
  });
}
