/// <reference types="node" preserve="true" />

export type { BuildOutput } from "./build/archive.ts";
export { type BuildOptions, type BuildResult, build } from "./build/build.ts";
export { type CheckOptions, type CheckResult, check } from "./build/check.ts";
export type { Input, InputOptions } from "./build/contents.ts";
export { type ExtractResult, extract } from "./build/extract.ts";
export { type InitOptions, initProject } from "./build/init.ts";
export { type ListResult, list } from "./build/list.ts";
export { type MakeVmOptions, makeVm } from "./build/make-vm.ts";
export { type WatchOptions, watchProject } from "./build/watch.ts";
export type { Edition, EditionNeed, EditionReport } from "./deps/editions.ts";
export type { ChainLink, MissingClass, MissingMember, MissingPackage } from "./deps/report.ts";
export type { Diagnostic } from "./diagnostics/diagnostic.ts";
export { EveMakerError } from "./diagnostics/error.ts";
export type { Progress, TaskOptions } from "./diagnostics/progress.ts";
export { type EniOptions, type EniResult, generateEni } from "./eni/generate.ts";
export type { EveFile } from "./eveformat/container.ts";
export { readEve } from "./eveformat/reader.ts";
export { type WriteEveOptions, writeEve } from "./eveformat/writer.ts";
export type { ExtractIconsResult, IconImage } from "./icons/extract.ts";
export { extractIcons, type ImageInput, type MakeIconOptions, makeIcon, makeTransparent } from "./icons/icons.ts";
export type { TransparentColor } from "./icons/transparent.ts";
export type { PathMapping } from "./project/paths.ts";
export { type LoadOptions, loadProject, type Project } from "./project/project.ts";
export { saveProject } from "./project/save.ts";
export type { ProjectSettings, Source } from "./project/settings.ts";
export { libraryJarPath } from "./run/class-sources.ts";
export { type RunOptions, type RunResult, run } from "./run/run.ts";
