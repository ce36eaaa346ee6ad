import { TypedInput } from "../../src/host/browser/typed-input.ts";
import type { StandardOutput } from "../../src/vm/host/streams.ts";
import { button, create } from "./elements.ts";
import type { View } from "./view.ts";

type Stream = "stdout" | "stderr" | "stdin";

// A page that holds much more text than this is too slow to use, so the oldest goes.
const MAX_CHARACTERS = 1_000_000;
const DRAW_DELAY_MS = 30;

/** The program's standard streams, in the page. */
export class PageConsole {
  readonly stdin = new TypedInput(() => this.showInput());
  // Not an input, which would join the lines of what is pasted.
  private readonly line = create("textarea", {
    id: "line",
    rows: 1,
    ariaLabel: "Input for the program",
    autocapitalize: "off",
    spellcheck: false,
    enterKeyHint: "send",
  });
  private pending: { stream: Stream; text: string }[] = [];
  private shownCharacters = 0;

  /** `onText` gets a copy of the program's output. */
  constructor(
    private readonly view: View,
    private readonly onText: (stream: "stdout" | "stderr", text: string) => void,
  ) {
    const { line } = this;
    const send = (ending: string): void => {
      this.send(line.value + ending);
      line.value = "";
    };
    const end = (): void => {
      send("");
      this.endInput();
    };
    view.input.append(
      line,
      create("button", { type: "submit" }, "Send"),
      Object.assign(button("End input", end), { id: "end-input" }),
    );
    view.input.onsubmit = (event) => {
      event.preventDefault();
      send("\n");
    };
    line.onkeydown = (event) => {
      const ends = event.ctrlKey && event.key === "d";
      if (event.isComposing || !(ends || event.key === "Enter")) return;
      event.preventDefault();
      if (ends) end();
      else send("\n");
    };
    // As in a terminal, each whole line is sent at once.
    line.oninput = () => {
      const length = line.value.lastIndexOf("\n") + 1;
      if (length === 0) return;
      this.send(line.value.slice(0, length));
      line.value = line.value.slice(length);
    };
  }

  send(text: string): void {
    this.print("stdin", text);
    this.stdin.add(text);
  }

  output(stream: "stdout" | "stderr"): StandardOutput {
    const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
    return (data) => this.print(stream, typeof data === "string" ? data : decoder.decode(data, { stream: true }));
  }

  endInput(): void {
    this.stdin.close();
    this.view.input.hidden = true;
  }

  draw(): void {
    const view = this.view.output;
    if (this.pending.length > 0) this.view.endProgress();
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
    if (!this.view.input.hidden) return;
    this.draw();
    this.view.endProgress();
    this.view.input.hidden = false;
    if (this.view.mayTakeFocus()) this.line.focus({ preventScroll: window !== top });
  }
}
