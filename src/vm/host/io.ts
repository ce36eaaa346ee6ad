import type { FileSystem } from "./files.ts";
import type { Network, WebRequest, WebResponse } from "./network.ts";
import type { StartProcess } from "./processes.ts";
import type { ByteSource, StandardOutput } from "./streams.ts";

export interface Terminal {
  /** In raw mode, keys arrive one by one and are not shown. */
  setRaw(isRaw: boolean): void;
}

/** What java.io, java.nio, java.net and processes need from the machine. */
export interface IoHost {
  readonly files: FileSystem;
  readonly stdin: ByteSource;
  readonly stdout: StandardOutput;
  readonly stderr: StandardOutput;
  /** Writes what standard output (1) or error (2) takes at once, and gives the count. Undefined if it cannot tell. */
  writeWithoutWaiting?(stream: number, bytes: Uint8Array): number | undefined;
  /** Undefined unless standard input and output are both a terminal. */
  terminal?(): Terminal | undefined;
  /** Absent on a host without sockets. */
  readonly network?: () => Promise<Network>;
  /** Stands in for sockets where the host makes HTTP requests itself and allows nothing else. */
  readonly fetch?: (request: WebRequest) => Promise<WebResponse>;
  /** Absent on a host that cannot start programs. */
  readonly startProcess?: StartProcess;
  /** Whether there is such a process and it took the signal. `none` only asks. */
  readonly signalProcess?: (pid: number, kind: "term" | "kill" | "none") => boolean;
  fillSecureRandom(bytes: Uint8Array): void;
  /** Closes what the program left open and abandons its pending reads. The VM calls it when the program ends. */
  releaseIo(): void;
}
