import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { constants } from "node:os";
import type { Readable } from "node:stream";
import type { ChildProcess, ProcessRequest, Redirection } from "../../vm/host/processes.ts";
import { locate } from "./io-files.ts";
import type { OpenResources } from "./io-resources.ts";
import { Signal, StreamSource, streamSink } from "./io-streams.ts";

export async function startNodeProcess(
  request: ProcessRequest,
  workingDirectory: string,
  resources: OpenResources,
): Promise<ChildProcess> {
  const child = spawnRedirected(request, workingDirectory);
  const exited = new Signal();
  let status: number | undefined;
  child.on("exit", (code, signal) => {
    status = code ?? 128 + (signal ? constants.signals[signal] : 0);
    exited.notify();
  });
  const merged = request.error === "output";
  const input = child.stdin ? streamSink(child.stdin) : undefined;
  const output = sourceOf(merged ? [child.stdout, child.stderr] : [child.stdout]);
  const error = merged ? undefined : sourceOf([child.stderr]);
  await once(child, "spawn");
  // As on Java, a child outlives the program that started it.
  const forget = resources.add(() => {
    for (const stream of child.stdio) stream?.destroy();
    child.unref();
  });
  child.on("close", forget);
  return {
    pid: child.pid ?? 0,
    input,
    output,
    error,
    waitFor: (timeoutMs) =>
      exited
        .until(() => status !== undefined, timeoutMs)
        .then(
          () => status,
          () => undefined,
        ),
    kill: (force) => void child.kill(force ? "SIGKILL" : "SIGTERM"),
  };
}

function sourceOf(streams: (Readable | null)[]): StreamSource | undefined {
  const present = streams.filter((stream) => stream !== null);
  return present.length > 0 ? new StreamSource(present) : undefined;
}

function spawnRedirected(request: ProcessRequest, workingDirectory: string): ReturnType<typeof spawn> {
  const opened: number[] = [];
  const connect = (redirection: Redirection, inherited: number): "pipe" | "ignore" | number => {
    if (redirection === "pipe") return "pipe";
    if (redirection === "inherit") return inherited;
    if (redirection === "discard") return "ignore";
    const flags = inherited === 0 ? "r" : redirection.append ? "a" : "w";
    opened.push(fs.openSync(locate(workingDirectory, redirection.path), flags));
    return opened[opened.length - 1];
  };
  try {
    const output = connect(request.output, 1);
    return spawn(request.command[0], request.command.slice(1), {
      cwd: request.directory === null ? workingDirectory : locate(workingDirectory, request.directory),
      env: request.environment,
      stdio: [connect(request.input, 0), output, request.error === "output" ? output : connect(request.error, 2)],
    });
  } finally {
    for (const descriptor of opened) fs.closeSync(descriptor);
  }
}
