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
  const display = new CanvasDisplay(pageCanvasKit, () => new PageWindows(screen, files));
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
      const { language, region = "" } = new Intl.Locale(navigator.language.replace(/[@.].*/, "") || "en-US");
      return {
        "os.name": "Browser",
        "os.arch": "js",
        "os.version": "1",
        "user.home": files.workingDirectory,
        "user.name": "user",
        "user.language": language,
        "user.country": region,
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
    display: () => display,
    openSpeaker: openWebAudio,
    spooler: () => pageSpooler,
    releaseIo() {
      stdin.close();
      display.disconnect();
    },
  };
}
