import type { ByteSink, ByteSource } from "./streams.ts";

export type Redirection = "pipe" | "inherit" | "discard" | { path: string; append: boolean };

export interface ProcessRequest {
  command: string[];
  /** Null for the working directory. */
  directory: string | null;
  environment: Record<string, string>;
  input: Redirection;
  output: Redirection;
  /** "output" sends errors wherever the output goes. */
  error: Redirection | "output";
}

export interface ChildProcess {
  readonly pid: number;
  /** Each stream is there only when it is a pipe. */
  readonly input: ByteSink | undefined;
  readonly output: ByteSource | undefined;
  readonly error: ByteSource | undefined;
  /** The exit status (128 plus the number of a fatal signal), or undefined if it still runs after `timeoutMs`. */
  waitFor(timeoutMs: number): Promise<number | undefined>;
  kill(force: boolean): void;
}

export type StartProcess = (request: ProcessRequest) => Promise<ChildProcess>;
