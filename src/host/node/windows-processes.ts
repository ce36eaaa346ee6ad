// Node's own way to start a process on Windows either ends the child with its parent, or takes all consoles from it, so
// that its children open windows. Java does neither, so this calls CreateProcess as Java does.

import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { createServer, type Socket } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { isatty } from "node:tty";
import type { ChildProcess, ProcessRequest, Redirection } from "../../vm/host/processes.ts";
import { HostError } from "../../vm/host/streams.ts";
import { openCLibrary } from "./c-library.ts";
import { locate } from "./io-files.ts";
import type { OpenResources } from "./io-resources.ts";
import { StreamSource, streamSink } from "./io-streams.ts";
import { windowsWords } from "./windows-command.ts";

const KERNEL32 = {
  CreateProcessW: "iwphhiipwpp",
  CreateFileW: "hwiihiih",
  DuplicateHandle: "ihhhpiii",
  CloseHandle: "ih",
  GetStdHandle: "hi",
  GetLastError: "i",
  WaitForSingleObject: "ihi",
  GetExitCodeProcess: "ihp",
  TerminateProcess: "ihi",
};

const THIS_PROCESS = -1;
const NO_HANDLE = -1;
const STD_INPUT_HANDLE = -10;
const DUPLICATE_SAME_ACCESS = 2;
// Each with the right to read attributes, which fstat needs.
const ACCESS = { read: 0x80000000 | 0, write: 0x40000080, append: 0x00120194 };
const SHARE_READ_WRITE = 3;
const [CREATE_ALWAYS, OPEN_EXISTING, OPEN_ALWAYS] = [2, 3, 4];
const STARTF_USESTDHANDLES = 0x100;
const CREATE_UNICODE_ENVIRONMENT = 0x400;
const CREATE_NO_WINDOW = 0x08000000;
const ERRORS: Record<number, string | undefined> = { 2: "ENOENT", 3: "ENOENT", 5: "EACCES", 267: "ENOTDIR" };
const POLL_MS = 4;

type Kernel = ReturnType<typeof openCLibrary<keyof typeof KERNEL32>>;
let opened: Kernel | undefined;

/** Throws an `EveMakerError` where koffi cannot be loaded. */
export function openKernel(): Kernel {
  opened ??= openCLibrary("kernel32.dll", KERNEL32);
  // The first call looks the function up, which would replace an error that it is asked for.
  opened.GetLastError();
  return opened;
}

export async function startWindowsProcess(
  kernel: Kernel,
  request: ProcessRequest,
  workingDirectory: string,
  resources: OpenResources,
): Promise<ChildProcess> {
  const ends = new ChildEnds(kernel, workingDirectory, resources);
  try {
    const input = await ends.connect(request.input, 0);
    const output = await ends.connect(request.output, 1);
    const error = request.error === "output" ? { handle: output.handle } : await ends.connect(request.error, 2);
    const handles = [input, output, error].map(({ handle }) => ends.inheritable(handle));
    const directory = request.directory === null ? workingDirectory : locate(workingDirectory, request.directory);
    const { handle, pid } = createProcess(kernel, request, directory, handles);
    const sourceOf = ({ pipe }: End): StreamSource | undefined => pipe && new StreamSource([pipe]);
    // A pipe of Windows cannot be half closed.
    input.pipe?.on("finish", () => input.pipe?.destroy());
    return {
      pid,
      input: input.pipe && streamSink(input.pipe),
      output: sourceOf(output),
      error: sourceOf(error),
      ...watch(kernel, handle, resources),
    };
  } finally {
    ends.close();
  }
}

interface End {
  /** The child's. */
  handle: number;
  /** Ours. */
  pipe?: Socket;
}

/** The handles that become a child's standard streams. */
class ChildEnds {
  private readonly owned: number[] = [];

  constructor(
    private readonly kernel: Kernel,
    private readonly workingDirectory: string,
    private readonly resources: OpenResources,
  ) {}

  async connect(redirection: Redirection, descriptor: number): Promise<End> {
    if (redirection === "inherit") return { handle: this.kernel.GetStdHandle(STD_INPUT_HANDLE - descriptor) };
    const access = descriptor === 0 ? ACCESS.read : ACCESS.write;
    if (redirection === "discard") return { handle: this.open("NUL", access, OPEN_EXISTING) };
    if (redirection === "pipe") return await this.pipe(access);
    const path = locate(this.workingDirectory, redirection.path);
    if (descriptor === 0) return { handle: this.open(path, access, OPEN_EXISTING) };
    const { append } = redirection;
    return { handle: append ? this.open(path, ACCESS.append, OPEN_ALWAYS) : this.open(path, access, CREATE_ALWAYS) };
  }

  /** Nothing may be awaited between this and `close`, or another child would inherit the copy too. */
  inheritable(handle: number): number {
    const copy = new BigInt64Array(1);
    // A program without a console may have no stream to pass on.
    if (!this.kernel.DuplicateHandle(THIS_PROCESS, handle, THIS_PROCESS, copy, 0, 1, DUPLICATE_SAME_ACCESS)) return 0;
    this.owned.push(Number(copy[0]));
    return Number(copy[0]);
  }

  close(): void {
    for (const handle of this.owned.splice(0)) this.kernel.CloseHandle(handle);
  }

  private open(path: string, access: number, creation: number): number {
    const handle = this.kernel.CreateFileW(path, access, SHARE_READ_WRITE, 0, creation, 0, 0);
    if (handle === NO_HANDLE) throw lastError(this.kernel);
    this.owned.push(handle);
    return handle;
  }

  private async pipe(access: number): Promise<End> {
    const name = `\\\\.\\pipe\\evemaker-${randomUUID()}`;
    const server = createServer({ pauseOnConnect: access === ACCESS.read });
    try {
      await once(server.listen(name), "listening");
      const handle = this.open(name, access, OPEN_EXISTING);
      const [pipe] = (await once(server, "connection")) as [Socket];
      pipe
        .on("error", () => {})
        .on(
          "close",
          this.resources.add(() => pipe.destroy()),
        );
      return { handle, pipe };
    } finally {
      server.close();
    }
  }
}

function createProcess(
  kernel: Kernel,
  request: ProcessRequest,
  directory: string,
  handles: number[],
): { handle: number; pid: number } {
  // STARTUPINFOW: size at 0, flags at 60, the three handles from 80.
  const startup = Buffer.alloc(104);
  startup.writeInt32LE(startup.length, 0);
  startup.writeInt32LE(STARTF_USESTDHANDLES, 60);
  for (const [index, handle] of handles.entries()) startup.writeBigInt64LE(BigInt(handle), 80 + 8 * index);
  const flags = CREATE_UNICODE_ENVIRONMENT | (sharesConsole(request) ? 0 : CREATE_NO_WINDOW);
  const line = Buffer.from(`${windowsWords(request.command).join(" ")}\0`, "utf16le");
  // PROCESS_INFORMATION: the process, its thread, and then their numbers.
  const started = Buffer.alloc(24);
  const environment = environmentBlock(request.environment);
  if (!kernel.CreateProcessW(null, line, 0, 0, 1, flags, environment, directory, startup, started)) {
    throw lastError(kernel);
  }
  kernel.CloseHandle(started.readBigInt64LE(8));
  return { handle: Number(started.readBigInt64LE(0)), pid: started.readUInt32LE(16) };
}

export function sharesConsole({ input, output, error }: ProcessRequest): boolean {
  return [input, output, error].some((each, descriptor) => each === "inherit" && isatty(descriptor));
}

/** Windows wants it sorted, and many programs cannot start without SystemRoot. */
function environmentBlock(environment: Record<string, string>): Buffer {
  const entries = Object.entries({ SystemRoot: process.env.SystemRoot ?? "", ...environment });
  const lines = new Map(entries.map(([name, value]) => [name.toUpperCase(), `${name}=${value}\0`]));
  const sorted = [...lines.keys()].sort().map((name) => lines.get(name));
  return Buffer.from(`${sorted.join("")}\0`, "utf16le");
}

function watch(kernel: Kernel, handle: number, resources: OpenResources): Pick<ChildProcess, "waitFor" | "kill"> {
  let status: number | undefined;
  let isOpen = true;
  const close = (): void => {
    isOpen = false;
    kernel.CloseHandle(handle);
  };
  const forget = resources.add(close);
  const isRunning = (): boolean => {
    if (!isOpen || kernel.WaitForSingleObject(handle, 0) !== 0) return isOpen;
    const code = new Int32Array(1);
    kernel.GetExitCodeProcess(handle, code);
    [status] = code;
    forget();
    close();
    return false;
  };
  return {
    async waitFor(timeoutMs) {
      const deadline = performance.now() + (timeoutMs || Infinity);
      while (isRunning() && performance.now() < deadline) await sleep(POLL_MS);
      return status;
    },
    kill: () => void (isOpen && kernel.TerminateProcess(handle, 1)),
  };
}

function lastError(kernel: Kernel): HostError {
  return new HostError(ERRORS[kernel.GetLastError()] ?? "EINVAL");
}
