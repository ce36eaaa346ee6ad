import { asBuffer } from "../../bytes/as-buffer.ts";
import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import { EveMakerError } from "../../diagnostics/error.ts";
import { FileBytes } from "../../files/file-bytes.ts";
import { executableFormat } from "../payload/locate.ts";
import { platformsOf } from "../platform.ts";
import { interpreterOf } from "../sea/elf.ts";
import type { System } from "../target.ts";

// In two pieces, so that a launcher that bundles this file still holds the fuse only once.
const FUSE = ["NODE_SEA_FUSE", "fce680ab2cc467b6e072b8b5df1996b2:"].join("_");
// The oldest minor version of each line whose blob format is known, and that our launcher runs on.
const KNOWN_LINES: Record<string, number | undefined> = { 20: 19, 22: 12, 24: 0, 26: 0 };
const ENDED_LINES: Record<string, string | undefined> = { 20: "April 2026" };
// A runtime has one option byte in its blob for each of these settings that it knows.
const BLOB_OPTIONS = ["execArgvExtension", "mainFormat"];
const MAX_BYTES = 2 ** 30;

/** A Node executable that can serve as a stub. */
export interface Runtime {
  path: string;
  system: System;
  /** In Node's terms, or the machine's number where we have no name for it. */
  architecture: string;
  description: string;
  isUsersOwn: boolean;
  major: number;
  bytes: Buffer;
  fuseAt: number;
  optionBytes: number;
  /** Where it names the environment variables that it must not read. */
  variablesAt: number[];
}

export function systemOf(path: string): System {
  const format = executableFormat(new FileBytes(path));
  if (format) return format === "pe" ? "windows" : "linux";
  throw unusable(path, "This is neither a Windows nor a Linux executable.");
}

export function readStub(path: string): Buffer {
  const source = new FileBytes(path);
  if (source.length > MAX_BYTES) throw unusable(path, "This file is larger than 1 GiB, which is the limit for a stub.");
  return asBuffer(source.subarray(0, source.length));
}

export function isNode(bytes: Buffer): boolean {
  return bytes.includes(FUSE);
}

/** Judges the file by its bytes, since it may be for another system. `origin` says where one that the user did not name was found. */
export function openRuntime(path: string, origin?: string): Runtime {
  const system = systemOf(path);
  const bytes = readStub(path);
  const fuse = bytes.indexOf(FUSE);
  if (fuse < 0) throw unusable(path, "This is not a whole Node runtime. Some builds keep most of it in libnode.");
  if (bytes.toString("latin1", fuse + FUSE.length, fuse + FUSE.length + 1) !== "0") {
    throw unusable(path, "This already holds an application.");
  }
  const version = versionOf(bytes);
  const [major, minor] = version?.split(".").map(Number) ?? [];
  if (!(minor >= (KNOWN_LINES[major] ?? Infinity))) {
    throw unusable(
      path,
      `This is ${version ? `Node ${version}` : "an unknown version of Node"}, which cannot be a stub.`,
    );
  }
  if (system === "linux" && bytes.readUInt16BE(4) !== 0x0201) {
    throw unusable(path, "This is not a 64-bit little-endian executable.");
  }
  if (system === "linux" && interpreterOf(bytes, path)?.includes("ld-musl")) {
    throw unusable(path, "This Node is built for musl, as on Alpine, and our native packages are for glibc.");
  }
  const architecture = platformsOf(bytes)[0]?.architecture ?? "an unknown machine";
  const optionBytes = major === 20 ? 0 : BLOB_OPTIONS.filter((name) => bytes.includes(name)).length;
  // Node 20 parses every certificate at each start if there are extra ones. Our host reads those when it needs them.
  const variables = [...(optionBytes === 0 ? ["NODE_OPTIONS"] : []), ...(major === 20 ? ["NODE_EXTRA_CA_CERTS"] : [])];
  return {
    path,
    system,
    architecture,
    description: `Node ${version} for ${architecture}, ${origin ?? path}`,
    isUsersOwn: origin === undefined,
    major,
    bytes,
    fuseAt: fuse + FUSE.length,
    optionBytes,
    variablesAt: variables.map((name) => bytes.indexOf(`\0${name}\0`) + 1).filter((at) => at > 0),
  };
}

export function endOfLifeWarning({ major, path }: Runtime): Diagnostic | undefined {
  if (!ENDED_LINES[major]) return undefined;
  return {
    severity: "warning",
    code: "runtime-end-of-life",
    file: path,
    message: `The executable holds Node ${major}, which has had no security fixes since ${ENDED_LINES[major]}.`,
    hint: "Run evemaker on Node 22 or later, or pass --runtime with such a release.",
  };
}

// The inspector introduces itself by this text.
function versionOf(bytes: Buffer): string | undefined {
  for (let at = bytes.indexOf("node.js/v"); at >= 0; at = bytes.indexOf("node.js/v", at + 1)) {
    const version = /^node\.js\/v(\d+\.\d+\.\d+)/.exec(bytes.toString("latin1", at, at + 32))?.[1];
    if (version) return version;
  }
  return undefined;
}

function unusable(file: string, message: string): EveMakerError {
  const hint = "Use the node or node.exe of an official release: 20.19 or a later 20, 22.12 or a later 22, 24 or 26.";
  return new EveMakerError("bad-runtime", { file, message, hint });
}
