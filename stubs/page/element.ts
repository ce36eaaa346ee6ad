// <eve-program>, for someone else's page. Each program's script holds a VM of its own. The first one defines the element,
// and they all meet in one registry, whose shape must therefore stay as it is.

import { readWholeFile, writeWholeFile } from "../../src/host/browser/memory-files.ts";
import type { EveProgramElement } from "../../templates/eve-program.d.ts";
import type { PageProgram, ProgramPlace } from "./program.ts";

export type Opener = (place: Pick<ProgramPlace, "root" | "storage" | "onOutput">) => PageProgram;

const TAG = "eve-program";
const REGISTERED = "evemaker-registered";
const REGISTRY = Symbol.for("evemaker.programs");

function registry(): Map<string, Opener> {
  if (!Reflect.has(globalThis, REGISTRY)) Reflect.set(globalThis, REGISTRY, new Map());
  return Reflect.get(globalThis, REGISTRY);
}

export function registerProgram(name: string, open: Opener): void {
  registry().set(name, open);
  if (!customElements.get(TAG)) customElements.define(TAG, ProgramElement);
  dispatchEvent(new Event(REGISTERED));
}

class ProgramElement extends HTMLElement implements Omit<EveProgramElement, "addEventListener"> {
  private readonly root = this.attachShadow({ mode: "open" });
  private opened: Promise<PageProgram> | undefined;
  private running: Promise<number> | undefined;

  connectedCallback(): void {
    void this.program();
    // Later, so that the code which added the element can add its listeners.
    if (!this.hasAttribute("manual")) queueMicrotask(() => void this.start());
  }

  disconnectedCallback(): void {
    // Moving an element also disconnects it, for a moment.
    queueMicrotask(() => this.isConnected || this.stop());
  }

  start(args?: readonly string[]): Promise<number> {
    this.running ??= this.program().then(async (program) => {
      const status = await program.run(args ?? wordsOf(this.getAttribute("args") ?? ""));
      this.dataset.exitStatus = `${status}`;
      this.dispatchEvent(new CustomEvent("exit", { detail: { status } }));
      return status;
    });
    return this.running;
  }

  stop(): void {
    void this.opened?.then((program) => program.stop());
    // It gives up its files as it ends.
    void this.start();
  }

  sendInput(text: string): void {
    void this.program().then(({ console }) => console.send(text));
  }

  endInput(): void {
    void this.program().then(({ console }) => console.endInput());
  }

  async writeFile(path: string, content: string | Uint8Array): Promise<void> {
    const files = await (await this.program()).files();
    await writeWholeFile(files, path, typeof content === "string" ? new TextEncoder().encode(content) : content);
  }

  async readFile(path: string): Promise<Uint8Array | undefined> {
    return readWholeFile(await (await this.program()).files(), path);
  }

  async listFiles(folder = "."): Promise<string[]> {
    return (await (await this.program()).files()).list(folder).sort();
  }

  private program(): Promise<PageProgram> {
    this.opened ??= this.opener().then((open) => {
      this.root.replaceChildren();
      return open({
        root: this.root,
        storage: this.getAttribute("storage") ?? undefined,
        onOutput: (stream, text) => this.dispatchEvent(new CustomEvent("output", { detail: { stream, text } })),
      });
    });
    return this.opened;
  }

  /** Waits for the program's script, which may come later in the page. */
  private async opener(): Promise<Opener> {
    const name = this.getAttribute("name");
    for (;;) {
      const open = name === null ? [...registry().values()][0] : registry().get(name);
      if (open) return open;
      this.root.textContent = `Waiting for the script ${name}.vm.js, which this page must load.`;
      await new Promise((resolve) => addEventListener(REGISTERED, resolve, { once: true }));
    }
  }
}

/** Separated by spaces, except within double quotes. */
function wordsOf(text: string): string[] {
  return Array.from(text.matchAll(/"([^"]*)"|\S+/g), ([whole, quoted]) => quoted ?? whole);
}
