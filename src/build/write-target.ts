import { readdirSync } from "node:fs";
import { join, posix } from "node:path";
import { EveMakerError } from "../diagnostics/error.ts";
import { Stage } from "../diagnostics/progress.ts";
import { removeIfPossible } from "../files/cache-folder.ts";
import { contentOf, DiskFile, type PackedFile } from "../files/packed-file.ts";
import { withStaging } from "../files/staging.ts";
import { reading, statIfThere } from "../files/system-error.ts";
import { withFolders } from "../jars/folders.ts";
import { librariesFor } from "../targets/native-libraries.ts";
import { joinChunks } from "../targets/payload/writer.ts";
import type { PlannedTarget } from "../targets/plan.ts";
import type { ModedFile, TargetFile, TargetJob, WrittenTarget } from "../targets/target.ts";
import type { BuildOutput } from "./archive.ts";

type Context = Omit<TargetJob, "packing">;

/** All of the target's files, or none. */
export async function writeTarget(
  target: PlannedTarget,
  folder: string,
  context: Context,
): Promise<{ outputs: BuildOutput[]; written: WrittenTarget }> {
  const { program, task } = context;
  const files = await target.build(context);
  const [{ name: launcher, platform, app }] = files;
  files.push(...copiesFor(target, files[0], context).map((file) => besideLauncher(file, launcher)));
  checkNames(files, program.project.file);
  const stage = new Stage(task, `Writing ${target.name}`);
  const written: ModedFile[] = [];
  await withStaging(async (staging) => {
    for (const file of files) {
      const { name, isExecutable } = file;
      const content = platform?.system === "windows" ? await signedContent(file, context) : file.content;
      const path = join(folder, name);
      const size = await staging.write(path, stage.track(content), isExecutable ? 0o777 : 0o666);
      written.push(Object.assign(new DiskFile(name, size, path), { isExecutable }));
    }
    task.signal?.throwIfAborted();
  });
  const outputs = files.map(({ runtime, isCopy }, index): BuildOutput => {
    const { origin: path, size: bytes } = written[index];
    return {
      target: target.name,
      path,
      bytes,
      ...(runtime === undefined ? {} : { runtime }),
      ...(isCopy && { isCopy }),
    };
  });
  const result = {
    outputs,
    written: { name: target.name, platform, windowClass: app?.windowClass ?? program.name, files: written },
  };
  if (!app) return result;
  removeOthers(folder, app.runtimeFolder, new Set(withFolders(files.map(({ name }) => name))));
  const bytes = written.reduce((sum, { size }) => sum + size, 0);
  return {
    ...result,
    outputs: [{ ...outputs[0], path: folder, bytes, launcher: outputs[0].path, modules: app.modules }],
  };
}

function copiesFor(target: PlannedTarget, { platform }: TargetFile, { program, diagnostics }: Context): PackedFile[] {
  // A page holds its files itself.
  if (target.runsOn().vm === "page") return [];
  const isForDesktop = platform !== undefined || ["jar", "node"].includes(target.name);
  const natives = isForDesktop ? librariesFor(program.nativeLibraries, platform, target.name, diagnostics) : [];
  return [...program.beside, ...natives];
}

function besideLauncher(file: PackedFile, launcher: string): TargetFile {
  const isExecutable = ((statIfThere(file.origin)?.mode ?? 0) & 0o100) !== 0;
  return { name: posix.join(posix.dirname(launcher), file.name), content: contentOf(file), isExecutable, isCopy: true };
}

async function signedContent(
  { name, content }: TargetFile,
  { program, task }: Context,
): Promise<TargetFile["content"]> {
  if (program.project.settings.release.sign.length === 0 || !/\.(exe|dll)$/i.test(name)) return content;
  const { signed } = await import("../targets/windows/signing.ts");
  return [await signed(name, await joinChunks(content), program.project, task)];
}

function checkNames(files: readonly TargetFile[], file: string): void {
  const folders = new Set(withFolders(files.map(({ name }) => name.toLowerCase())));
  const taken = new Set<string>();
  const clash = files.find(({ name }) => {
    const key = name.toLowerCase();
    return taken.has(key) || folders.has(`${key}/`) || !taken.add(key);
  });
  if (!clash) return;
  const message = `Two of its files or folders would be called "${clash.name}".`;
  throw new EveMakerError("bad-resource-name", {
    file,
    message,
    hint: 'Leave that one out of "files", or rename it or the program.',
  });
}

/** What an earlier runtime had and this one has not. Elsewhere in the target a user may keep files. */
function removeOthers(root: string, folder: string, kept: ReadonlySet<string>): void {
  const path = join(root, folder);
  for (const entry of reading(path, () => readdirSync(path))) {
    const name = `${folder}/${entry}`;
    if (kept.has(`${name}/`)) removeOthers(root, name, kept);
    else if (!kept.has(name)) removeIfPossible(join(root, name));
  }
}
