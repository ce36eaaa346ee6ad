import fs from "node:fs";
import { resolve } from "node:path";
import type { Readable } from "node:stream";
import { workingFolder } from "../../files/user-folders.ts";
import type { IoHost, Terminal } from "../../vm/host/io.ts";
import type { ByteSource, StandardOutput } from "../../vm/host/streams.ts";
import { createNodeFiles, writeFully } from "./io-files.ts";
import { writeToPipe } from "./io-pipes.ts";
import { OpenResources } from "./io-resources.ts";
import { StreamSource } from "./io-streams.ts";

/** Takes the bytes that a program writes. A Node `Writable` is one. */
export interface OutputTarget {
  write(bytes: Uint8Array): unknown;
}

/** Each option stands in for the process's own. */
export interface NodeIoOptions {
  cwd?: string;
  /** A stream, or the whole input. */
  stdin?: Readable | Uint8Array | string;
  stdout?: OutputTarget;
  stderr?: OutputTarget;
}

export function createNodeIoHost(options: NodeIoOptions = {}): IoHost {
  const resources = new OpenResources();
  const workingDirectory = resolve(workingFolder(), options.cwd ?? ".");
  let stdin: ByteSource | undefined;
  return {
    files: createNodeFiles(workingDirectory, resources),
    get stdin() {
      stdin ??= openInput(options.stdin, resources);
      return stdin;
    },
    stdout: openOutput(1, options.stdout),
    stderr: openOutput(2, options.stderr),
    writeWithoutWaiting: (stream, bytes) =>
      (stream === 1 ? options.stdout : options.stderr) ? undefined : writeToPipe(stream, bytes),
    terminal: () => (options.stdin === undefined && !options.stdout ? openTerminal() : undefined),
    network: async () => (await import("./io-network.ts")).createNodeNetwork(resources),
    signalProcess(pid, kind) {
      try {
        return process.kill(pid, { term: "SIGTERM", kill: "SIGKILL", none: 0 }[kind]);
      } catch (error) {
        return kind === "none" && (error as NodeJS.ErrnoException).code === "EPERM";
      }
    },
    startProcess: async (request) =>
      (await import("./io-processes.ts")).startNodeProcess(request, workingDirectory, resources),
    fillSecureRandom: (bytes) => void process.getBuiltinModule("node:crypto").randomFillSync(bytes),
    releaseIo: () => resources.releaseAll(),
  };
}

function openTerminal(): Terminal | undefined {
  const areDevices = [0, 1].every((descriptor) => statusOf(descriptor)?.isCharacterDevice());
  if (!areDevices || !process.stdin.isTTY || !process.stdout.isTTY) return undefined;
  return { setRaw: (isRaw) => void process.stdin.setRawMode(isRaw) };
}

function openOutput(descriptor: number, target: OutputTarget | undefined): StandardOutput {
  if (target) return (data) => void target.write(Buffer.from(data));
  if (process.platform === "win32" && statusOf(descriptor)?.isCharacterDevice()) {
    // A Windows console reads raw bytes in its own code page; Node's terminal stream writes Unicode to it.
    return (data) => void (descriptor === 1 ? process.stdout : process.stderr).write(Buffer.from(data));
  }
  return (data) => writeFully(descriptor, typeof data === "string" ? Buffer.from(data) : data, null);
}

function openInput(input: NodeIoOptions["stdin"], resources: OpenResources): ByteSource {
  if (typeof input === "string" || input instanceof Uint8Array) return memorySource(Buffer.from(input));
  if (!input && statusOf(0)?.isFile()) return redirectedFileSource();
  const source = new StreamSource([input ?? standardInput()]);
  resources.add(() => source.close());
  return source;
}

// Wine cannot describe every stream that it inherits, nor make a pipe of it, but it can read and write them all.
function statusOf(descriptor: number): fs.Stats | undefined {
  try {
    return fs.fstatSync(descriptor);
  } catch {
    return undefined;
  }
}

function standardInput(): Readable {
  try {
    return process.stdin;
  } catch {
    return fs.createReadStream("", { fd: 0, autoClose: false });
  }
}

function memorySource(content: Buffer): ByteSource {
  let position = 0;
  return {
    read(into) {
      const count = content.copy(into, 0, position);
      position += count;
      return count || -1;
    },
    available: () => content.length - position,
    close() {
      position = content.length;
    },
  };
}

function redirectedFileSource(): ByteSource {
  let remaining = fs.fstatSync(0).size;
  return {
    read(into) {
      const count = fs.readSync(0, into, 0, into.length, null);
      remaining = count === 0 ? 0 : remaining - count;
      return count || -1;
    },
    available: () => Math.max(remaining, 0),
    close() {
      remaining = 0;
    },
  };
}
