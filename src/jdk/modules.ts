import { readFileSync } from "node:fs";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { inflate } from "../files/inflate.ts";
import { openFile } from "../files/open-file.ts";
import { builtFile } from "../package/files.ts";
import type { ClassSource } from "../vm/model/loader.ts";
import { jdkSource } from "./archive.ts";

export interface JdkOptions {
  /** JDKs or conda prefixes. The first of a release that we support replaces the modules that evemaker comes with. */
  jdks?: readonly string[];
}

/** The modules of one JDK, ready to be read. */
export interface JdkModules {
  /** Of the archive. */
  path: string;
  /** Such as 17. */
  release: number;
}

export async function chooseModules({ jdks = [] }: JdkOptions, diagnostics: Diagnostic[]): Promise<JdkModules> {
  const given = jdks.length > 0 ? await (await import("./given.ts")).modulesOfGiven(jdks, diagnostics) : undefined;
  return given ?? { path: builtFile("jdk.eve"), release: Number(readFileSync(builtFile("jdk-release.txt"), "latin1")) };
}

export function sourceOf({ path }: JdkModules): ClassSource {
  return jdkSource(path, () => openFile(path), inflate);
}
