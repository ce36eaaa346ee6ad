import { TypedInput } from "../../src/host/browser/typed-input.ts";
import type { StandardOutput } from "../../src/vm/host/streams.ts";
import { create, element } from "./elements.ts";

type Stream = "stdout" | "stderr" | "stdin";

// A page that holds much more text than this is too slow to use, so the oldest goes.
const MAX_CHARACTERS = 1_000_000;
const DRAW_DELAY_MS = 30;

/** The program's standard streams, in the page. */
export class PageConsole {
  readonly stdin = new TypedInput(() => this.showInput());
  private readonly view = element("output");
  private readonly form = element<HTMLFormElement>("input");
  private readonly line = element<HTMLInputElement>("line");
  private pending: { stream: Stream; text: string }[] = [];
  private shownCharacters = 0;

  /** `onText` gets a copy of the program's output. */
  constructor(private readonly onText: (stream: Stream, text: string) => void) {
    const send = (ending: string): void => {
      this.print("stdin", this.line.value + ending);
      this.stdin.add(this.line.value + ending);
      this.line.value = "";
    };
    const end = (): void => {
      send("");
      this.endInput();
    };
    this.form.onsubmit = (event) => {
      event.preventDefault();
      send("\n");
    };
    element("end-input").onclick = end;
    this.line.onkeydown = (event) => {
      if (!event.ctrlKey || event.key !== "d") return;
      event.preventDefault();
      end();
    };
  }

  output(stream: "stdout" | "stderr"): StandardOutput {
    const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
    return (data) => this.print(stream, typeof data === "string" ? data : decoder.decode(data, { stream: true }));
  }

  endInput(): void {
    this.stdin.close();
    this.form.hidden = true;
  }

  draw(): void {
    const { view } = this;
    const follows = view.scrollTop + view.clientHeight >= view.scrollHeight - 4;
    for (const { stream, text } of this.pending.splice(0)) {
      if (stream !== "stdin") this.onText(stream, text);
      const textContent = text.slice(-MAX_CHARACTERS);
      view.append(create("span", { className: stream, textContent }));
      this.shownCharacters += textContent.length;
    }
    while (this.shownCharacters > MAX_CHARACTERS && view.firstChild) {
      this.shownCharacters -= view.firstChild.textContent?.length ?? 0;
      view.firstChild.remove();
    }
    if (follows) view.scrollTop = view.scrollHeight;
  }

  private print(stream: Stream, text: string): void {
    if (text === "") return;
    const last = this.pending.at(-1);
    if (!last) setTimeout(() => this.draw(), DRAW_DELAY_MS);
    if (last?.stream === stream) last.text += text;
    else this.pending.push({ stream, text });
  }

  private showInput(): void {
    if (!this.form.hidden) return;
    this.draw();
    this.form.hidden = false;
    this.line.focus();
  }
}
