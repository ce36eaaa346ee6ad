import { type SpawnOptions, spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { constants } from "node:os";
import type { Readable } from "node:stream";
import { EveMakerError } from "../../diagnostics/error.ts";
import { workingFolder } from "../../files/user-folders.ts";
import type { ChildProcess, ProcessRequest, Redirection } from "../../vm/host/processes.ts";
import { locate } from "./io-files.ts";
import type { OpenResources } from "./io-resources.ts";
import { Signal, StreamSource, streamSink } from "./io-streams.ts";
import { isBatchFile, windowsWords } from "./windows-command.ts";
import { openKernel, sharesConsole, startWindowsProcess } from "./windows-processes.ts";

export async function startNodeProcess(
  request: ProcessRequest,
  workingDirectory: string,
  resources: OpenResources,
): Promise<ChildProcess> {
  const kernel = process.platform === "win32" ? kernelIfThere() : undefined;
  if (kernel) return await startWindowsProcess(kernel, request, workingDirectory, resources);
  const child = spawnRedirected(request, workingDirectory);
  const exited = new Signal();
  let status: number | undefined;
  child.on("exit", (code, signal) => {
    // Windows has no signals, and gives 1 for a process that was ended.
    status = code ?? (process.platform === "win32" ? 1 : 128 + (signal ? constants.signals[signal] : 0));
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

function kernelIfThere(): ReturnType<typeof openKernel> | undefined {
  try {
    return openKernel();
  } catch (error) {
    if (error instanceof EveMakerError) return undefined;
    throw error;
  }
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
    // Our own folder may have been deleted, and can then be inherited but not entered.
    const usual = workingDirectory === workingFolder() ? undefined : workingDirectory;
    return spawnAsJava(request, {
      cwd: request.directory === null ? usual : locate(workingDirectory, request.directory),
      env: request.environment,
      stdio: [connect(request.input, 0), output, request.error === "output" ? output : connect(request.error, 2)],
    });
  } finally {
    for (const descriptor of opened) fs.closeSync(descriptor);
  }
}

function spawnAsJava(request: ProcessRequest, options: SpawnOptions): ReturnType<typeof spawn> {
  const [program, ...args] = request.command;
  if (process.platform !== "win32") return spawn(program, args, options);
  const words = windowsWords(request.command);
  // Only a detached child outlives us, and it has no console to share.
  const asJava = { ...options, windowsVerbatimArguments: true, detached: !sharesConsole(request) };
  if (isBatchFile(program))
    return spawn(process.env.ComSpec ?? "cmd.exe", ["/s", "/c", `"${words.join(" ")}"`], asJava);
  return spawn(words[0].replaceAll('"', ""), words.slice(1), { ...asJava, argv0: words[0] });
}
