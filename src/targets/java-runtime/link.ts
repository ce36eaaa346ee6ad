// Does the work of jlink, which serves only a JDK of its own release, and needs a Java to run on.

import { join } from "node:path";
import { asBuffer } from "../../bytes/as-buffer.ts";
import { Stage, type TaskOptions } from "../../diagnostics/progress.ts";
import type { EveFile } from "../../eveformat/container.ts";
import { readEve } from "../../eveformat/reader.ts";
import { sortByName, writeEve } from "../../eveformat/writer.ts";
import { statIfThere } from "../../files/system-error.ts";
import { incomplete } from "../../jdk/extract.ts";
import { type ImageEntry, readImage } from "../../jdk/image.ts";
import type { Jdk } from "../../jdk/installation.ts";
import { remembered } from "../cache.ts";
import { withoutSymbols } from "../elf-sections.ts";
import { withoutDebugInformation } from "./debug-information.ts";
import { descriptorsIn, type ModuleDescriptor } from "./descriptors.ts";
import { homeFiles } from "./home-files.ts";
import { type ImageFile, writeImage } from "./image-writer.ts";
import { describesAllModules, systemModuleClasses } from "./system-modules.ts";

export async function modulesOf(jdk: Jdk): Promise<ModuleDescriptor[]> {
  const describe = (): Buffer => Buffer.from(JSON.stringify(descriptorsIn(imageOf(jdk))));
  return JSON.parse(String(await remembered("jdk-descriptors", identityOf(jdk), describe)));
}

/** The files of a runtime that has these modules, by their paths from its home. */
export async function linkRuntime(jdk: Jdk, modules: ModuleDescriptor[], task: TaskOptions): Promise<EveFile[]> {
  const names = modules.map(({ name }) => name);
  const link = async (): Promise<Uint8Array> => {
    const others = (await homeFiles(jdk, names)).map(({ name, data }) => ({
      name,
      data: withoutSymbols(asBuffer(data)),
    }));
    return writeEve([...others, { name: "lib/modules", data: await trimmedImage(jdk, modules, task) }]);
  };
  return readEve(await remembered("java-runtimes", [identityOf(jdk), names], link));
}

/** One of the executables that jpackage puts in front of a runtime. */
export async function jpackageLauncher(jdk: Jdk, file: string): Promise<Buffer> {
  return await remembered("java-launchers", [identityOf(jdk), file], () => {
    const launcher = imageOf(jdk).find(({ module, name }) => module === "jdk.jpackage" && name.endsWith(`/${file}`));
    if (launcher) return launcher.read();
    throw incomplete(jdk, `${file}, the launcher in its module jdk.jpackage`);
  });
}

async function trimmedImage(jdk: Jdk, modules: ModuleDescriptor[], task: TaskOptions): Promise<Buffer> {
  const kept = sortByName(imageOf(jdk).filter(({ name }) => !describesAllModules(name)));
  const entries = modules.flatMap(({ name }) => kept.filter(({ module }) => module === name));
  const stage = new Stage(task, "Linking", entries.length);
  const files: ImageFile[] = [];
  for (const { module, name, read } of entries) {
    files.push({ module, name, data: name.endsWith(".class") ? withoutDebugInformation(read()) : read() });
    await stage.advance();
  }
  return writeImage([...files, ...systemModuleClasses(modules)]);
}

function imageOf(jdk: Jdk): ImageEntry[] {
  if (!statIfThere(join(jdk.home, "lib", "modules"))) throw incomplete(jdk, "the file lib/modules");
  // The image's own folders come under these two names.
  return readImage(join(jdk.home, "lib", "modules")).filter(({ module }) => !/^(|modules|packages)$/.test(module));
}

function identityOf(jdk: Jdk): unknown {
  const stamps = ["lib/modules", "release"].map((name) => statIfThere(join(jdk.home, name)));
  return [jdk.home, ...stamps.flatMap((stats) => [stats?.size, stats?.mtimeMs])];
}
