import { existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { gunzipSync } from "node:zlib";
import { type ClassSource, indexClasses, memberKey } from "../deps/class-path.ts";
import { facilityOf, onlyPageLacks } from "../deps/facilities.ts";
import type { JudgedPlatform } from "../deps/gap-sites.ts";
import { PlatformApi } from "../deps/platform-api.ts";
import { EveMakerError } from "../diagnostics/error.ts";
import { EveArchive } from "../eveformat/reader.ts";
import { FileBytes } from "../files/file-bytes.ts";
import { isOfToolkit } from "../jdk/desktop.ts";
import { type JdkModules, sourceOf } from "../jdk/modules.ts";
import { builtFile } from "../package/files.ts";
import { isGuiClass } from "../targets/library/select.ts";
import type { RunsOn } from "../targets/runs-on.ts";
import { isBuiltInBootstrap } from "../vm/model/library-contract.ts";
import { readZip } from "../zip/reader.ts";

const api = new PlatformApi(() => gunzipSync(readFileSync(builtFile("platform-api.tsv.gz"))).toString("latin1"));

/** The classes that a program finds at run time without packing them. */
export async function openPlatform(runsOn: RunsOn, jdk: JdkModules): Promise<JudgedPlatform> {
  const { vm, commandLineVersion } = runsOn;
  const sources = await librarySources(runsOn, jdk);
  const isLeftOut = (name: string): boolean =>
    commandLineVersion === true && (isGuiClass(name) || (vm === "ours" && isOfToolkit(`${name}.class`)));
  return {
    api,
    find: (name) => (isLeftOut(name) ? [] : (sources.map((source) => source(name)).find(({ length }) => length) ?? [])),
    assumes: (name) => vm === "java" && !name.startsWith("eve/") && api.hasClass(name),
    // The user's Java may be newer than the table, but Eve's classes inherit nothing that is new.
    rulesOut: (name, use) => use.owner.startsWith("eve/") && !api.hasMember(name, memberKey(use)),
    isBuiltInBootstrap: (owner) => vm !== "native" && isBuiltInBootstrap(owner),
    lackedFacility(member) {
      const facility = vm === "page" || vm === "ours" ? facilityOf(member) : undefined;
      return facility && (vm === "page" || !onlyPageLacks(facility)) ? facility : undefined;
    },
  };
}

/** In the order that they are searched. Whatever none of them holds, the target lacks. */
async function librarySources({ vm, sdk }: RunsOn, jdk: JdkModules): Promise<ClassSource[]> {
  if (vm === "java") return [await classesOfJar(sdk === undefined ? builtFile("eve.jar") : join(sdk, "eve.jar"))];
  if (sdk !== undefined) return [classesOf(join(sdk, "resources", "eve.eve"))];
  return [classesOf(builtFile("classlib.eve")), classesOfJdk(jdk)];
}

function classesOfJdk(jdk: JdkModules): ClassSource {
  const source = sourceOf(jdk);
  return (name) => {
    const bytes = source.read(`${name}.class`);
    return bytes ? [{ origin: `${jdk.path}!/${name}.class`, read: () => bytes }] : [];
  };
}

/** The SDK's `programs` folder, given that or its parent. */
export function findSdk(folder: string): string {
  const found = [resolve(folder), resolve(folder, "programs")].find((path) =>
    existsSync(join(path, "resources", "eve.eve")),
  );
  if (found) return found;
  throw new EveMakerError("bad-sdk", {
    file: folder,
    message: "This is not an Eve SDK: it holds no resources/eve.eve.",
    hint: 'Name the SDK\'s "programs" folder.',
  });
}

function classesOf(path: string): ClassSource {
  const source = new FileBytes(path);
  const archive = new EveArchive(source.subarray(0, source.length), path);
  return (name) => {
    const index = archive.indexOf(`${name}.class`);
    return index < 0 ? [] : [{ origin: `${path}!/${name}.class`, read: () => archive.dataAt(index) }];
  };
}

async function classesOfJar(path: string): Promise<ClassSource> {
  const classes = indexClasses([await readZip(new FileBytes(path))]);
  return (name) => classes.get(name) ?? [];
}
