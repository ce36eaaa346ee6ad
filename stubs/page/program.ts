import { EveMakerError } from "../../src/diagnostics/error.ts";
import { createBrowserHost } from "../../src/host/browser/host.ts";
import { MemoryFiles } from "../../src/host/browser/memory-files.ts";
import { classPathOf, invocationWith, libraryOf } from "../../src/targets/payload/launch.ts";
import type { PageSettings } from "../../src/targets/payload/page-settings.ts";
import { runProgram } from "../../src/vm/program.ts";
import { PageConsole } from "./console.ts";
import { FilePanel } from "./file-panel.ts";
import { fillHome, homeSource } from "./home.ts";
import { type LoadedProgram, loadProgram } from "./loading.ts";
import { type Storage, takeStorage } from "./storage.ts";
import { View } from "./view.ts";

/** As for a process that was asked to terminate. */
const STOPPED_STATUS = 143;

export interface ProgramPlace {
  root: Document | ShadowRoot;
  settings: PageSettings;
  /** The program's other files lie beside it. */
  scriptUrl: string;
  /** Tells apart the files of several copies. `none` keeps nothing. */
  storage?: string;
  onOutput(stream: "stdout" | "stderr", text: string): void;
}

/** One program in a page. It starts to load at once. */
export class PageProgram {
  readonly console: PageConsole;
  private readonly view: View;
  private readonly stopping = new AbortController();
  private readonly prepared: Promise<LoadedProgram & { files: MemoryFiles }>;
  private storage: Storage | undefined;

  constructor(private readonly place: ProgramPlace) {
    this.view = new View(place.root);
    this.console = new PageConsole(this.view, place.onOutput);
    this.prepared = this.prepare();
    this.prepared.then(
      () => this.view.endProgress(),
      (error) => this.view.showStatus(describe(error), true),
    );
  }

  async files(): Promise<MemoryFiles> {
    return (await this.prepared).files;
  }

  /** Resolves with the exit status. */
  async run(args: readonly string[]): Promise<number> {
    const { view, console } = this;
    const outcome = await this.runMain(args).then(
      (status) => ({
        status,
        text: status === 0 ? "The program has ended." : `The program has ended with status ${status}.`,
      }),
      (error) => {
        if (this.stopping.signal.aborted) return { status: STOPPED_STATUS, text: "The program was stopped." };
        this.place.onOutput("stderr", `${describe(error)}\n`);
        return { status: 1, text: describe(error) };
      },
    );
    console.endInput();
    console.draw();
    await this.storage?.stored.settle();
    this.storage?.offerToOthers();
    view.showStatus(outcome.text, outcome.status !== 0);
    return outcome.status;
  }

  stop(): void {
    this.stopping.abort();
  }

  private async prepare(): Promise<LoadedProgram & { files: MemoryFiles }> {
    const { view } = this;
    const { settings, scriptUrl, storage: suffix } = this.place;
    const files = new MemoryFiles();
    const name = `evemaker:${new URL(settings.payload, scriptUrl).pathname}${suffix ? `#${suffix}` : ""}`;
    const [loaded] = await Promise.all([
      loadProgram(settings, scriptUrl, (done, total) => view.showProgress("Loading…", done, total)),
      suffix === "none" ||
        takeStorage(files, name, view, this.stopping.signal).then((storage) => {
          this.storage = storage;
        }),
    ]);
    fillHome(files, loaded.payload);
    const panel = new FilePanel(files, view.files);
    const stored = this.storage?.stored;
    files.keeper = {
      noteChange(path) {
        stored?.noteChange(path);
        panel.noteChange();
      },
      settle: (path) => stored?.settle(path),
    };
    return { ...loaded, files };
  }

  private async runMain(args: readonly string[]): Promise<number> {
    const { view, console } = this;
    const screen = view.prepareScreen(this.place.settings.screen);
    const { payload, resources, files } = await this.prepared;
    view.showProgress("Starting…");
    const home = files.workingDirectory;
    const beside = (name: string): string => `${home}/${name}`;
    const jars = classPathOf(payload, { jar: beside(`${payload.manifest.name}.jar`), beside }, resources);
    const classPath = [...jars, ...(payload.manifest.searchesItsFolder ? [homeSource(files)] : [])];
    const invocation = invocationWith(payload, args, classPath, home);
    const properties = {
      "java.class.path": jars.map(({ virtualJar }) => virtualJar?.path).join(":"),
      ...invocation.properties,
    };
    const [stdout, stderr] = [console.output("stdout"), console.output("stderr")];
    const host = createBrowserHost({ files, stdin: console.stdin, stdout, stderr, screen });
    return await runProgram({
      ...invocation,
      ...libraryOf(payload),
      host,
      classPath,
      properties,
      signal: this.stopping.signal,
    });
  }
}

function describe(error: unknown): string {
  if (!(error instanceof EveMakerError)) return `${error}`;
  return [error.file && `${error.file}:`, error.message, error.hint].filter(Boolean).join(" ");
}
