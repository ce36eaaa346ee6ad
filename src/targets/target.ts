import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { TaskOptions } from "../diagnostics/progress.ts";
import type { Chunks } from "../files/packed-file.ts";
import type { JdkModules } from "../jdk/modules.ts";
import type { ProjectSettings } from "../project/settings.ts";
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
}

export interface TargetFile {
  /** In the target's folder. */
  name: string;
  content: Chunks;
  isExecutable?: boolean;
  /** The runtime inside it, and where that came from. */
  runtime?: string;
  /** One of the project's `files`, or a library. */
  isCopy?: true;
}
