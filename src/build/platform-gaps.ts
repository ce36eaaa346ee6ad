import { internalName } from "../deps/class-patterns.ts";
import type { JudgedPlatform } from "../deps/gap-sites.ts";
import { findGaps, type Gap, type GapRequest } from "../deps/gaps.ts";
import type { TaskOptions } from "../diagnostics/progress.ts";
import { isServiceList, serviceProviders } from "../eveformat/service-list.ts";
import { type PackedFile, readText } from "../files/packed-file.ts";
import { NEWEST_RELEASE } from "../jars/jar-source.ts";
import type { Program } from "../targets/program.ts";
import { nestedApplication } from "./nested-jars.ts";

export interface GapSubject {
  /** In the order that they are searched. */
  archives: readonly (readonly PackedFile[])[];
  /** Dotted. */
  startingClasses: readonly string[];
  keep: readonly string[];
  ignore: readonly string[];
}

/** What Java or Eve has, the application uses, and the platform lacks. */
export function platformGaps(subject: GapSubject, platform: JudgedPlatform, options: TaskOptions): Promise<Gap[]> {
  return findGaps(gapRequestOf(subject, platform), options);
}

export async function subjectOf({ project, files, command }: Program): Promise<GapSubject> {
  const nested = await nestedApplication(files);
  const startingClasses = command.startingClass ? [command.startingClass, ...nested.startingClasses] : [];
  return { archives: [files, ...nested.archives], startingClasses, ...project.settings.check };
}

export function gapRequestOf(subject: GapSubject, platform: JudgedPlatform): GapRequest {
  const { archives } = subject;
  const classes = new Map(archives.toReversed().flatMap((files) => [...loadableClasses(files)]));
  for (const name of classes.keys()) if (platform.find(name).length > 0) classes.delete(name);
  const providers = new Map<string, string[]>();
  for (const file of archives.flat().filter(({ name }) => isServiceList(name))) {
    const service = internalName(file.name.slice(file.name.lastIndexOf("/") + 1));
    providers.set(service, [...(providers.get(service) ?? []), ...serviceProviders(readText(file)).map(internalName)]);
  }
  const providersOf = (service: string): string[] => providers.get(service) ?? [];
  const startingClasses = subject.startingClasses.map(internalName);
  return { ...subject, classes, platform, startingClasses, providersOf };
}

/** By internal name. Of several versions of a class, the newest that our VM would load. */
function loadableClasses(files: readonly PackedFile[]): Map<string, PackedFile> {
  const versions = files.flatMap((file) => {
    const [, release = "0", name] = /^(?:META-INF\/versions\/(\d+)\/)?(.*)\.class$/s.exec(file.name) ?? [];
    return name && name !== "module-info" && Number(release) <= NEWEST_RELEASE ? [{ name, file, release }] : [];
  });
  return new Map(versions.sort((a, b) => Number(a.release) - Number(b.release)).map(({ name, file }) => [name, file]));
}
