// What our launchers carry. It is indexed from its end, so that it can be streamed out and can follow any stub.
//
//   parts | manifest, as JSON | u32le length of the manifest | "EVEMAKER"

import { EveMakerError } from "../../diagnostics/error.ts";
import type { VmSwitch } from "../../eveformat/command-line.ts";
import type { ByteSource } from "../../eveformat/reader.ts";

export const PAYLOAD_MAGIC = "EVEMAKER";
export const TRAILER_BYTES = 4 + PAYLOAD_MAGIC.length;
/** Format 2 adds `libraries`. A payload without any is written as format 1. */
export const PAYLOAD_FORMAT = 2;

/** A zip of the application's files. A stand-alone VM has none. */
export const APPLICATION_PART = "application";
/** Followed by the name of one of `libraries`: that jar. */
export const JAR_PART_PREFIX = "jar:";
/** A zip of the project's `files`, for a page. */
export const HOME_PART = "home";
/** The class library, as an .eve archive. */
export const LIBRARY_PART = "library";
/** More of the class library, deflated in the blocks of `src/eveformat/blocks.ts`. */
export const LIBRARY_BLOCKS_PART = "library-blocks";
/** What the application needs of a JDK's modules, in the form of `src/jdk/archive.ts`. */
export const JDK_PART = "jdk";
/** Their licence, as text. A script has it in a comment instead. */
export const JDK_LICENCE_PART = "jdk-licence";
/** `eve.*` as a jar. A launcher that has it prefers an installed Java. */
export const JAVA_LIBRARY_PART = "java-library";
/** The text of Node's licence, so that it goes wherever the runtime does. */
export const RUNTIME_LICENCE_PART = "runtime-licence";
/** The code cache of another program on this launcher and runtime. It spares the first start compiling the VM. */
export const SEED_CACHE_PART = "seed-cache";
/** Followed by a package's name: a zip of that package's files. */
export const PACKAGE_PART_PREFIX = "package:";

/** Holds the application where the options put it beside the launcher. */
export const EXTERNAL_ZIP = "eve-classes.zip";

export interface StoredCommand {
  switches: VmSwitch[];
  /** Dotted. Undefined for a library, whose first argument then names the class. */
  startingClass: string | undefined;
  arguments: string[];
}

/** What a launcher must know to start the program. */
export interface LaunchFacts {
  name: string;
  command: StoredCommand;
  /** The numbers under `META-INF/versions/` that apply, newest first. */
  releases: number[];
  /** The class path after the application. A name is the path at which the program sees the jar, from the launcher. */
  libraries?: { name: string; releases: number[] }[];
  /** Whether the launcher's folder ends the class path. */
  searchesItsFolder?: boolean;
  /** What the application's manifest asks of an installed Java, as options. */
  manifestOptions?: string[];
  /** Of the JDK that the modules come from. */
  javaRelease?: number;
  /** The class-file version that a Java must read to run the application. */
  classVersion?: number;
  /** Whether it is a Windows program without a console. */
  isWindowed?: boolean;
}

export interface InnerPart {
  start: number;
  length: number;
  deflated?: boolean;
  /** Names the part in the cache, if it is ever unpacked. */
  hash?: string;
}

/** `file` stands beside the launcher. */
export type Part = InnerPart | { file: string };

export interface Manifest extends LaunchFacts {
  format: number;
  /** Of all the inner parts together. */
  size: number;
  parts: Record<string, Part | undefined>;
}

export function rangeOf(source: ByteSource, start: number, length: number): ByteSource {
  return { length, subarray: (from, to) => source.subarray(start + from, start + Math.min(to, length)) };
}

export function viewOf(source: ByteSource, start: number, length: number): DataView {
  const bytes = source.subarray(start, start + length);
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

export function endsInPayload(source: ByteSource): boolean {
  if (source.length < TRAILER_BYTES) return false;
  return String.fromCharCode(...source.subarray(source.length - PAYLOAD_MAGIC.length, source.length)) === PAYLOAD_MAGIC;
}

export function damagedProgram(file: string, cause?: unknown): EveMakerError {
  return new EveMakerError("damaged-program", {
    file,
    message: "The application in this file is missing or damaged.",
    hint: "Replace the file with a whole copy. Tools such as strip and UPX destroy it.",
    cause,
  });
}

export interface PayloadAccess {
  /** Names the launcher in errors. */
  file: string;
  inflate(deflated: Uint8Array): Uint8Array;
  openBeside(name: string): ByteSource;
}

export class Payload {
  readonly manifest: Manifest;
  private readonly start: number;

  /** The payload ends where `source` does. */
  constructor(
    private readonly source: ByteSource,
    readonly access: PayloadAccess,
  ) {
    if (!endsInPayload(source)) throw damagedProgram(access.file);
    const end = source.length - TRAILER_BYTES;
    const manifestStart = end - viewOf(source, end, 4).getUint32(0, true);
    try {
      this.manifest = JSON.parse(new TextDecoder().decode(source.subarray(Math.max(manifestStart, 0), end)));
      this.start = manifestStart - this.manifest.size;
    } catch (error) {
      throw damagedProgram(access.file, error);
    }
    if (this.manifest.format > PAYLOAD_FORMAT) {
      const message = "This was built by a newer version of evemaker.";
      throw new EveMakerError("newer-format", { file: access.file, message, hint: "Update evemaker." });
    }
    if (!(this.start >= 0 && this.manifest.parts)) throw damagedProgram(access.file);
  }

  open(name: string): ByteSource | undefined {
    const part = this.manifest.parts[name];
    if (!part) return undefined;
    if ("file" in part) return this.access.openBeside(part.file);
    if (!(part.start >= 0 && part.length >= 0 && part.start + part.length <= this.manifest.size)) {
      throw damagedProgram(this.access.file);
    }
    const stored = rangeOf(this.source, this.start + part.start, part.length);
    try {
      return part.deflated ? this.access.inflate(stored.subarray(0, stored.length)) : stored;
    } catch (error) {
      throw damagedProgram(this.access.file, error);
    }
  }

  /** One of the manifest's `libraries`. */
  openJar(name: string): ByteSource {
    const part = this.open(JAR_PART_PREFIX + name);
    if (!part) throw damagedProgram(this.access.file);
    return part;
  }

  read(name: string): Uint8Array {
    const part = this.open(name);
    if (!part) throw damagedProgram(this.access.file);
    return part.subarray(0, part.length);
  }
}
