import { createWriteStream, writeSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { EveMakerError } from "../../src/diagnostics/error.ts";
import { surviveDeletedWorkingFolder } from "../../src/files/user-folders.ts";
import { createNodeHost } from "../../src/host/node/host.ts";
import { folderSource } from "../../src/run/folder-source.ts";
import type { Payload } from "../../src/targets/payload/format.ts";
import { classPathOf, invocationWith, libraryOf } from "../../src/targets/payload/launch.ts";
import type { CodeCache } from "../../src/vm/host/code-cache.ts";
import { type Invocation, javaOptionsAmong } from "../../src/vm/invocation.ts";
import type { ClassSource } from "../../src/vm/model/loader.ts";
import { runProgram } from "../../src/vm/program.ts";
import { refuseUnsupported } from "../../src/vm/runtime/java-options.ts";
import type { RuntimeOptions } from "../../src/vm/runtime/runtime.ts";
import { optionsFileOf, switchesBeside } from "./options-file.ts";
import { showIfUnseen, showUnseenFailure, unseenErrors } from "./unseen-errors.ts";

/** Exits with the status that `launch` gives, or with 1 and the reason why it could not start the program. */
export async function exitAfter(launch: () => Promise<number>): Promise<never> {
  if (process.platform === "win32") guardStandardStreams();
  surviveDeletedWorkingFolder();
  try {
    const status = await launch();
    showUnseenFailure(status);
    process.exit(status);
  } catch (error) {
    if (!(error instanceof EveMakerError)) {
      showIfUnseen(`${error}`);
      throw error;
    }
    const report = `${error.file ? `${error.file}: ` : ""}${error.message}\n${error.hint ? `${error.hint}\n` : ""}`;
    writeSync(2, report);
    showIfUnseen(report);
    process.exit(1);
  }
}

/** Under Wine, Node cannot open a Unix pipe as a stream, and some of its own modules try as they load. */
function guardStandardStreams(): void {
  for (const [name, fd] of Object.entries({ stdout: 1, stderr: 2 })) {
    const open = Object.getOwnPropertyDescriptor(process, name)?.get;
    let stream: unknown;
    const get = (): unknown => {
      try {
        stream ??= open?.call(process);
      } catch {
        stream = createWriteStream("", { fd, autoClose: false });
      }
      return stream;
    };
    if (open) Object.defineProperty(process, name, { get });
  }
}

export function runApplication(payload: Payload, args: readonly string[], cache?: CodeCache): Promise<number> {
  const { file } = payload.access;
  const folder = dirname(file);
  const jars = classPathOf(payload, { jar: `${file}.jar`, beside: (name) => join(folder, name) });
  const around = payload.manifest.searchesItsFolder ? [folder] : [];
  const classPath = [...jars, ...around.map((each) => ({ ...folderSource(each), mayChange: true }))];
  const added = switchesBeside(file);
  refuseUnsupported(javaOptionsAmong(added), optionsFileOf(file));
  const invocation = invocationWith(payload, args, classPath, folder, added);
  const paths = [...jars.map(({ virtualJar }) => virtualJar?.path), ...around];
  const place = { "java.class.path": paths.join(delimiter), "evemaker.program.directory": folder };
  return runOnVm(payload, classPath, { ...invocation, cache, properties: { ...place, ...invocation.properties } });
}

export function runOnVm(
  payload: Payload,
  classPath: readonly ClassSource[],
  invocation: Invocation & Pick<RuntimeOptions, "mounts" | "cache">,
): Promise<number> {
  return runProgram({
    ...invocation,
    host: createNodeHost({ stderr: unseenErrors }),
    ...libraryOf(payload),
    classPath,
  });
}
