import { readFileSync } from "node:fs";
import { basename, resolve } from "node:path";
import type { Chunks } from "../files/packed-file.ts";
import { JdkContents } from "../jdk/contents.ts";
import { zipChunks } from "../zip/writer.ts";
import { addonParts } from "./addons/packages.ts";
import { assemble } from "./executable.ts";
import { wholeVmLibrary } from "./library/select.ts";
import { jdkLicenceParts, licenceParts } from "./parts.ts";
import { JDK_PART, LIBRARY_PART } from "./payload/format.ts";
import { joinChunks, payloadChunks } from "./payload/writer.ts";
import { readStub } from "./runtime/runtime.ts";
import { attach, libraryZipName } from "./sdk/executable.ts";
import { CLASSES_ZIP } from "./sdk/layout.ts";
import { sdkFiles } from "./sdk/library.ts";
import { chooseStub } from "./stub-choice.ts";
import type { BuildContext } from "./target.ts";
import { checkWindowsName } from "./windows/pe.ts";

export interface VmRequest {
  stub: string;
  output: string;
  sdk: string | undefined;
  commandLineVersion: boolean;
}

/** A stub and the whole library, without an application. */
export async function standAloneVm(
  request: VmRequest,
  context: BuildContext,
): Promise<{ content: Chunks; runtime: string }> {
  const choice = chooseStub(request.stub, request.sdk, (path) => resolve(path));
  const commandLineVersion = request.commandLineVersion || choice.commandLineVersion;
  const name = basename(request.output);
  if (choice.shape.system === "windows") checkWindowsName(name, undefined);
  if (choice.sdk !== undefined) {
    const { sdk, shape } = choice;
    const library = await sdkFiles(sdk, "resources", libraryZipName(commandLineVersion));
    const zip = { name: CLASSES_ZIP, data: await joinChunks(zipChunks(library, context.task)) };
    return { content: await attach(context, { sdk, shape, stub: readStub(shape.stub) }, [zip]), runtime: shape.stub };
  }
  const { shape } = choice;
  const runtime = await context.runtimes.find(shape);
  const addons = await addonParts(commandLineVersion ? ["koffi"] : ["koffi", "@napi-rs/canvas"], runtime, context.task);
  const facts = { name: "vm", command: { switches: [], startingClass: undefined, arguments: [] }, releases: [] };
  const modules = new JdkContents(context.jdk.path);
  const payload = payloadChunks({ ...facts, javaRelease: context.jdk.release }, [
    { name: LIBRARY_PART, content: [wholeVmLibrary({ commandLineVersion })] },
    { name: JDK_PART, content: [readFileSync(context.jdk.path)] },
    ...jdkLicenceParts(modules.licenceOf(modules.files)),
    ...addons,
    ...licenceParts(runtime),
  ]);
  const content = await assemble(context, { runtime, shape, launcher: "vm.cjs", payload, name });
  return { content, runtime: runtime.description };
}
