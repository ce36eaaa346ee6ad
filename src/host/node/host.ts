import { readlinkSync } from "node:fs";
import { homeFolder } from "../../files/user-folders.ts";
import type { Host } from "../../vm/host/host.ts";
import type { CanvasDisplay } from "../screen/canvas-display.ts";
import { createNodeCryptography } from "./cryptography.ts";
import { openSystemSpeaker } from "./devices/speakers.ts";
import { windowsSpooler } from "./devices/windows-spooler.ts";
import { createNodeForeign } from "./foreign.ts";
import { createNodeIoHost, type NodeIoOptions } from "./io.ts";
import { createDesktopDisplay } from "./screen/display.ts";
import { collectGarbage, retuneForLongRun, tuneForJava } from "./v8-tuning.ts";

export interface NodeHostOptions extends NodeIoOptions {
  env?: Record<string, string | undefined>;
  /** Whether the program shares its process with other work, which a busy loop must not stall. */
  shared?: boolean;
  /** Replaces the desktop. */
  display?: CanvasDisplay;
}

const OS_NAMES: Record<string, string | undefined> = { win32: "Windows 10", darwin: "Mac OS X", linux: "Linux" };
const ARCHITECTURES: Record<string, string | undefined> = { x64: "amd64", arm64: "aarch64", ia32: "x86" };
const SIGNAL_STATUSES = { SIGHUP: 129, SIGINT: 130, SIGTERM: 143 };

// Modules are fetched when needed, since each costs start-up time.
const builtIn = process.getBuiltinModule;

export function createNodeHost(options: NodeHostOptions = {}): Host {
  const env = options.env ?? process.env;
  let { display } = options;
  const io = createNodeIoHost(options);
  const { releaseIo } = io;
  const foreignReleases: (() => void)[] = [];
  const rest: Omit<Host, Exclude<keyof typeof io, "releaseIo">> = {
    releaseIo() {
      releaseIo();
      display?.disconnect();
      // Later, since a program may exit from under machine code.
      setImmediate(() => {
        for (const release of foreignReleases.splice(0)) release();
      });
    },
    display() {
      display ??= createDesktopDisplay();
      return display;
    },
    openSpeaker: openSystemSpeaker,
    spooler: windowsSpooler,
    tuneEngine: options.shared ? undefined : tuneForJava,
    noteWork: retuneForLongRun,
    nameOfUtc,
    defer: (action) => void setImmediate(action),
    mustStayResponsive: options.shared ?? false,
    properties: () => ({ ...systemProperties(env), ...(options.display && { "evemaker.offscreen": "true" }) }),
    environment: () => env,
    processId: process.pid,
    processorCount: () => builtIn("node:os").availableParallelism(),
    memory() {
      const heap = builtIn("node:v8").getHeapStatistics();
      const outside = heap.external_memory;
      return {
        used: heap.used_heap_size + outside,
        total: heap.total_heap_size + outside,
        limit: heap.heap_size_limit,
        inArrays: outside,
      };
    },
    machine() {
      const os = builtIn("node:os");
      const { user, system } = process.cpuUsage();
      const load = process.platform === "win32" ? -1 : os.loadavg()[0];
      return { totalMemory: os.totalmem(), freeMemory: os.freemem(), load, processNanos: (user + system) * 1000 };
    },
    onTerminate(listener) {
      if (options.shared) return;
      for (const [signal, status] of Object.entries(SIGNAL_STATUSES)) process.once(signal, () => listener(status));
    },
    cryptography: createNodeCryptography,
    foreign: () => createNodeForeign(foreignReleases),
    collectGarbage,
  };
  // Assigned, not spread: `stdin` is a getter that opens it.
  return Object.assign(io, rest);
}

function systemProperties(env: Record<string, string | undefined>): Record<string, string> {
  const os = builtIn("node:os");
  const [, language = "en", country = language === "en" ? "US" : ""] =
    /^([a-z]{2,3})(?:[_-]([A-Z]{2}))?(?![a-z])/.exec(localeName(env)) ?? [];
  return {
    "os.name": OS_NAMES[process.platform] ?? os.type(),
    "os.arch": ARCHITECTURES[process.arch] ?? process.arch,
    "os.version": os.release(),
    // It holds no Java, but programs take it for granted that this folder exists.
    "java.home": builtIn("node:path").dirname(process.execPath),
    "user.home": homeFolder() ?? "?",
    "user.name": env.USER ?? env.USERNAME ?? accountName(),
    "user.language": language,
    "user.country": country,
    "java.library.path": libraryPath(env),
  };
}

/** On Linux it ends with the folders where distributions put JNI libraries, as their own Java's does. */
function libraryPath(env: Record<string, string | undefined>): string {
  if (process.platform !== "linux") return env[process.platform === "win32" ? "PATH" : "LD_LIBRARY_PATH"] ?? "";
  const machine = `${process.arch === "arm64" ? "aarch64" : "x86_64"}-linux-gnu`;
  const system = [
    "/usr/java/packages/lib",
    `/usr/lib/${machine}/jni`,
    `/usr/lib/${machine}`,
    "/usr/lib/jni",
    "/usr/lib64",
    "/usr/lib",
  ];
  return [env.LD_LIBRARY_PATH, ...system].filter(Boolean).join(":");
}

function nameOfUtc(): string | undefined {
  try {
    if (process.platform === "win32") return undefined;
    return /(?:^|zoneinfo\/)((?:Etc\/)?UTC)$/.exec(process.env.TZ ?? readlinkSync("/etc/localtime"))?.[1];
  } catch {
    return undefined;
  }
}

function localeName(env: Record<string, string | undefined>): string {
  if (process.platform === "win32") return new Intl.DateTimeFormat().resolvedOptions().locale;
  return env.LC_ALL || env.LC_MESSAGES || env.LANG || "";
}

function accountName(): string {
  try {
    return builtIn("node:os").userInfo().username;
  } catch {
    // As Java names a user who has no account.
    return "?";
  }
}
