import type { IoHost } from "../../host/io.ts";
import type { ChildProcess, Redirection } from "../../host/processes.ts";
import type { ByteSource } from "../../host/streams.ts";
import { JavaError } from "../../model/java-error.ts";
import { unsigned } from "../bytes.ts";
import { attempt } from "../io-failures.ts";
import type { NativeMethods } from "../native.ts";

const ERROR_NUMBERS: Record<string, number> = { ENOENT: 2, EACCES: 13, ENOTDIR: 20 };

/** Reads a word, or "w" or "a" (append) followed by a path. */
function redirectionOf(text: string): Redirection {
  if (text === "pipe" || text === "inherit" || text === "discard") return text;
  return { path: text.slice(1), append: text[0] === "a" };
}

const sourceOf = (child: ChildProcess, errors: boolean): ByteSource | undefined =>
  errors ? child.error : child.output;

export function processNatives(host: IoHost): NativeMethods {
  return {
    start(command: string[], directory: string | null, names: string[], values: string[], redirections: string[]) {
      const { startProcess } = host;
      if (!startProcess) throw new JavaError("java/io/IOException", "Processes are not available on this host");
      const environment = Object.fromEntries(names.map((name, index) => [name, values[index]]));
      const [input, output] = redirections.map(redirectionOf);
      const error = redirections[2] === "output" ? "output" : redirectionOf(redirections[2]);
      return attempt(
        () => startProcess({ command, directory, environment, input, output, error }),
        (code, reason) => new JavaError("java/io/IOException", `error=${ERROR_NUMBERS[code] ?? 0}, ${reason}`),
      );
    },
    signal: (pid: number, kind: "term" | "kill" | "none") => host.signalProcess?.(pid, kind) ?? false,
    pidOf: (child: ChildProcess) => child.pid,
    async awaitExit(child: ChildProcess, timeout: number, into: Int32Array): Promise<boolean> {
      const status = await child.waitFor(timeout);
      if (status !== undefined) into[0] = status;
      return status !== undefined;
    },
    kill: (child: ChildProcess, force: boolean) => child.kill(force),
    readPipe: (child: ChildProcess, errors: boolean, bytes: Int8Array, offset: number, length: number) =>
      attempt(() => sourceOf(child, errors)?.read(unsigned(bytes, offset, length), 0) ?? -1),
    availableInPipe: (child: ChildProcess, errors: boolean) => sourceOf(child, errors)?.available() ?? 0,
    writePipe(child: ChildProcess, bytes: Int8Array, offset: number, length: number) {
      const { input } = child;
      if (!input) throw new JavaError("java/io/IOException", "Stream closed");
      return attempt(() => input.write(unsigned(bytes, offset, length)));
    },
    closeInput: (child: ChildProcess) => child.input?.close(),
  };
}
