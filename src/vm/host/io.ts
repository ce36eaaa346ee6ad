import type { FileSystem } from "./files.ts";
import type { Network } from "./network.ts";
import type { StartProcess } from "./processes.ts";
import type { ByteSource, StandardOutput } from "./streams.ts";

/** What java.io, java.nio, java.net and processes need from the machine. */
export interface IoHost {
  readonly files: FileSystem;
  readonly stdin: ByteSource;
  readonly stdout: StandardOutput;
  readonly stderr: StandardOutput;
  /** Absent on a host without sockets. */
  readonly network?: () => Promise<Network>;
  /** Absent on a host that cannot start programs. */
  readonly startProcess?: StartProcess;
  fillSecureRandom(bytes: Uint8Array): void | Promise<void>;
  /** Closes what the program left open and abandons its pending reads. The VM calls it when the program ends. */
  releaseIo(): void;
}
