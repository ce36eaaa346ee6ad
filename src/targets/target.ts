import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { TaskOptions } from "../diagnostics/progress.ts";
import type { Chunks, PackedFile } from "../files/packed-file.ts";
import type { JdkModules } from "../jdk/modules.ts";
import type { ProjectSettings } from "../project/settings.ts";
import type { Platform } from "./platform.ts";
import type { Program } from "./program.ts";
import type { RuntimeFinder } from "./runtime/finder.ts";

export type System = "linux" | "windows";

/** How one target is made: by the project's target options, or by an advanced target's own. */
export interface Packing extends Pick<ProjectSettings["targetOptions"], "library" | "compress" | "externalZip"> {
  /** Leaves out `eve.fx` and `eve.ui`. */
  commandLineVersion: boolean;
}

export interface ExecutableShape {
  system: System;
  /** Of a Windows program. Undefined keeps the stub's. */
  subsystem?: "console" | "window";
  javaHybrid?: boolean;
  alwaysAppend?: boolean;
  /** The user's own. */
  stub?: string;
}

/** What the targets of one build share. */
export interface BuildContext {
  task: TaskOptions;
  diagnostics: Diagnostic[];
  runtimes: RuntimeFinder;
  jdk: JdkModules;
}

export interface TargetJob extends BuildContext {
  program: Program;
  packing: Packing;
  /** Those that the user names. */
  jdks: readonly string[];
  /** Whether it is a program with windows, by the project's word or by its code. */
  isWindowed(): Promise<boolean>;
}

/** A target's first file is its launcher. */
export interface TargetFile {
  /** In the target's folder. */
  name: string;
  content: Chunks;
  isExecutable?: boolean;
  /** The runtime inside it, and where that came from. */
  runtime?: string;
  /** Of a launcher for one kind of desktop. */
  platform?: Platform;
  /** Of the launcher of a folder with a Java runtime. */
  app?: { modules: string[]; runtimeFolder: string; windowClass: string | undefined };
  /** One of the project's `files`, or a library. */
  isCopy?: true;
}

/** A target as it lies on the disk, for packing. */
export interface WrittenTarget {
  name: string;
  /** Undefined if it is for no one kind of desktop. */
  platform: Platform | undefined;
  /** The WM_CLASS of its windows on X11. */
  windowClass: string;
  /** By their paths in its folder, the launcher first. */
  files: ModedFile[];
}

export interface ModedFile extends PackedFile {
  readonly isExecutable?: boolean;
}
