// Which packages suit a target, what they are called, and who makes them.

import { type Chunks, renamed } from "../../files/packed-file.ts";
import type { PackageKind } from "../../project/target-names.ts";
import { zipChunks } from "../../zip/writer.ts";
import type { Program } from "../program.ts";
import type { ModedFile, TargetJob, WrittenTarget } from "../target.ts";
import { tarGzChunks } from "./tar.ts";

export const SHARED_LIBRARY = /\.so(\.\d+)*$/;

export interface PackageJob extends Pick<TargetJob, "program" | "task" | "diagnostics" | "isWindowed"> {
  target: WrittenTarget;
}

export interface PackageMaker {
  ending: string;
  /** For a message. */
  wraps: string;
  suits(target: WrittenTarget): boolean;
  /** `name` is that of the package's file. */
  make(job: PackageJob, name: string): Promise<Chunks>;
}

export const PACKAGE_MAKERS: Record<PackageKind, PackageMaker> = {
  zip: {
    ending: ".zip",
    wraps: "any target",
    suits: () => true,
    async make(job) {
      const files = inOneFolder(job);
      const executables = new Set(files.flatMap(({ name, isExecutable }) => (isExecutable ? name : [])));
      return zipChunks(files, { ...job.task, executables });
    },
  },
  tar: {
    ending: ".tar.gz",
    wraps: "any target",
    suits: () => true,
    make: async (job) => tarGzChunks(inOneFolder(job), job.task),
  },
  deb: {
    ending: ".deb",
    wraps: '"linux" and "linux-app"',
    suits: ({ platform }) => platform?.system === "linux" && ["x64", "arm64"].includes(platform.architecture),
    make: async (job) => (await import("./deb.ts")).makeDeb(job),
  },
  setup: {
    ending: "-setup.exe",
    wraps: '"windows", "windows-console", "exe-jar" and "windows-app"',
    suits: ({ platform }) => platform?.system === "windows",
    make: async (job, name) => (await import("./setup.ts")).makeSetup(job, name),
  },
};

/** Such as `Notes-1.2-linux-app-x64`: the target's name, with its system and processor where it does not say them. */
export function packageStem(program: Program, { name, platform }: WrittenTarget): string {
  const ifUnsaid = (word = ""): string => (name.split("-").includes(word) ? "" : word);
  return plainName(releaseName(program), ifUnsaid(platform?.system), name, ifUnsaid(platform?.architecture));
}

function releaseName({ name, project }: Program): string {
  return plainName(name, project.settings.version);
}

/** Of characters that need no quoting in an address, a shell or a file of checksums. */
function plainName(...parts: string[]): string {
  const plain = parts.map((part) => part.replace(/[^\p{L}\p{M}\p{N}_.+]+/gu, "-").replace(/^[-.]+|[-.]+$/g, ""));
  return plain.filter(Boolean).join("-") || "program";
}

/** So that unpacking scatters nothing. A bundle for macOS is one folder already. */
function inOneFolder({ program, target }: PackageJob): ModedFile[] {
  const folder = target.platform?.system === "macos" ? "" : `${releaseName(program)}/`;
  return filesUnder(folder, target.files);
}

export function filesUnder(folder: string, files: readonly ModedFile[]): ModedFile[] {
  // A compiler gives a library the run bits, which Debian's policy forbids and nothing needs.
  return files.map((file) =>
    folder
      ? { ...renamed(file, folder + file.name), isExecutable: file.isExecutable && !SHARED_LIBRARY.test(file.name) }
      : file,
  );
}
