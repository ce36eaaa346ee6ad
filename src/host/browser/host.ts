import type { FileSystem } from "../../vm/host/files.ts";
import type { Host } from "../../vm/host/host.ts";
import type { ByteSource, StandardOutput } from "../../vm/host/streams.ts";
import { CanvasDisplay } from "../screen/canvas-display.ts";
import { pageCanvasKit } from "./canvas-kit.ts";
import { fetchInPage } from "./fetch.ts";
import { pageSpooler } from "./page-printing.ts";
import { type PageScreen, PageWindows } from "./page-windows.ts";
import { openWebAudio } from "./web-audio.ts";

export interface BrowserHostOptions {
  files: FileSystem;
  stdin: ByteSource;
  stdout: StandardOutput;
  stderr: StandardOutput;
  screen: PageScreen;
}

// Web Crypto gives no more at a time.
const RANDOM_BYTES = 0x10000;
const ASSUMED_HEAP = { usedJSHeapSize: 2 ** 24, totalJSHeapSize: 2 ** 26, jsHeapSizeLimit: 2 ** 31 };

/** A page has no sockets and starts no programs. */
export function createBrowserHost({ files, stdin, stdout, stderr, screen }: BrowserHostOptions): Host {
  let display: CanvasDisplay | undefined;
  const deferred: (() => void)[] = [];
  const channel = new MessageChannel();
  channel.port1.onmessage = () => deferred.shift()?.();
  return {
    files,
    stdin,
    stdout,
    stderr,
    fetch: fetchInPage,
    mustStayResponsive: true,
    defer(action) {
      deferred.push(action);
      channel.port2.postMessage(null);
    },
    properties() {
      // On Linux it can be a name of the C library's, such as "C" or "de_AT.UTF-8".
      const [, language = "en", region = language === "en" ? "US" : ""] =
        /^([a-z]{2,3})(?![a-z])(?:-[a-z]{4}\b)?(?:[-_]([a-z]{2})\b)?/i.exec(navigator.language) ?? [];
      return {
        "os.name": "Browser",
        "os.arch": "js",
        "os.version": "1",
        "user.home": files.workingDirectory,
        "user.name": "user",
        "user.language": language,
        "user.country": region.toUpperCase(),
        "java.library.path": "",
      };
    },
    environment: () => ({}),
    processorCount: () => navigator.hardwareConcurrency || 1,
    memory() {
      // Only Chromium tells.
      const heap = (performance as { memory?: typeof ASSUMED_HEAP }).memory ?? ASSUMED_HEAP;
      return { used: heap.usedJSHeapSize, total: heap.totalJSHeapSize, limit: heap.jsHeapSizeLimit };
    },
    fillSecureRandom(bytes) {
      for (let at = 0; at < bytes.length; at += RANDOM_BYTES) {
        crypto.getRandomValues(bytes.subarray(at, at + RANDOM_BYTES) as Uint8Array<ArrayBuffer>);
      }
    },
    display() {
      display ??= new CanvasDisplay(pageCanvasKit, () => new PageWindows(screen, files));
      return display;
    },
    openSpeaker: openWebAudio,
    spooler: () => pageSpooler,
    releaseIo() {
      stdin.close();
      display?.disconnect();
    },
  };
}
