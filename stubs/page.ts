// The script of the Applet target's page, and of `run --browser`.

import { EveMakerError } from "../src/diagnostics/error.ts";
import { createBrowserHost } from "../src/host/browser/host.ts";
import { MemoryFiles } from "../src/host/browser/memory-files.ts";
import type { PageScreen } from "../src/host/browser/page-windows.ts";
import { StoredFiles } from "../src/host/browser/stored-files.ts";
import type { Payload } from "../src/targets/payload/format.ts";
import { classPathOf, invocationWith, libraryOf } from "../src/targets/payload/launch.ts";
import type { PageSettings } from "../src/targets/payload/page-settings.ts";
import { runProgram } from "../src/vm/program.ts";
import { PageConsole } from "./page/console.ts";
import { element } from "./page/elements.ts";
import { showFilePanel } from "./page/file-panel.ts";
import { fillHome, homeSource } from "./page/home.ts";
import { loadProgram } from "./page/loading.ts";

const settings: PageSettings = JSON.parse(element("evemaker-settings").textContent ?? "");
let reported: Promise<unknown> = Promise.resolve();

/** One after the other, so that they arrive in order. */
function report(what: string, body: string): void {
  if (settings.reports) reported = reported.then(() => fetch(what, { method: "POST", body })).catch(() => undefined);
}

function showStatus(text: string, hasFailed: boolean): void {
  element("progress").hidden = true;
  Object.assign(element("status"), { textContent: text, className: hasFailed ? "failed" : "" });
}

function describe(error: unknown): string {
  return error instanceof EveMakerError ? `${error.file}: ${error.message} ${error.hint ?? ""}` : `${error}`;
}

function prepareScreen({ display, width, height }: PageSettings["screen"]): PageScreen {
  const screen = element("screen");
  screen.dataset.display = display;
  if (display !== "frames") Object.assign(screen.style, { width: `${width}px`, height: `${height}px` });
  return { element: screen, display };
}

async function openFiles(
  loading: Promise<{ payload: Payload }>,
): Promise<{ files: MemoryFiles; stored: StoredFiles | undefined }> {
  const files = new MemoryFiles();
  const onFailure = (error: unknown): void => showStatus(`A file could not be kept: ${error}`, true);
  const stored = await StoredFiles.open(
    files,
    `evemaker:${new URL(settings.payload, location.href).pathname}`,
    onFailure,
  );
  for (const folder of fillHome(files, (await loading).payload)) stored?.noteChange(folder);
  const updatePanel = showFilePanel(files, onFailure);
  files.onChange = (node) => {
    stored?.noteChange(node);
    updatePanel();
  };
  addEventListener("pagehide", () => stored?.save());
  return { files, stored };
}

async function run(): Promise<number> {
  const screen = prepareScreen(settings.screen);
  const loading = loadProgram(settings);
  const [{ payload, resources }, { files, stored }] = await Promise.all([loading, openFiles(loading)]);
  const home = files.workingDirectory;
  const beside = (name: string): string => `${home}/${name}`;
  const jars = classPathOf(payload, { jar: beside(`${payload.manifest.name}.jar`), beside }, resources);
  const classPath = [...jars, ...(payload.manifest.searchesItsFolder ? [homeSource(files)] : [])];
  const invocation = invocationWith(payload, new URLSearchParams(location.search).getAll("arg"), classPath, home);
  const properties = {
    "java.class.path": jars.map(({ virtualJar }) => virtualJar?.path).join(":"),
    ...invocation.properties,
  };
  const streams = new PageConsole(report);
  const [stdout, stderr] = [streams.output("stdout"), streams.output("stderr")];
  const host = createBrowserHost({ files, stdin: streams.stdin, stdout, stderr, screen });
  const library = libraryOf(payload);
  element("progress").hidden = true;
  const status = await runProgram({ ...invocation, ...library, host, classPath, properties });
  streams.endInput();
  streams.draw();
  await stored?.save();
  showStatus(status === 0 ? "The program has ended." : `The program has ended with status ${status}.`, status !== 0);
  return status;
}

run()
  .catch((error) => {
    showStatus(describe(error), true);
    report("stderr", `${describe(error)}\n`);
    return 1;
  })
  .then((status) => {
    document.body.dataset.exitStatus = `${status}`;
    report("exit", `${status}`);
  });
