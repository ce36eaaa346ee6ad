/** The element `<eve-program>`, which a built page's script defines. A relative path starts at `/home`. */
export interface EveProgramElement extends HTMLElement {
  /**
   * Starts the program, unless it has been started, and resolves with its exit status. Without `args`, those of the
   * attribute are taken. An element starts by itself unless it has the attribute `manual`.
   */
  start(args?: readonly string[]): Promise<number>;
  /** Ends the program at once, with the status 143. So does taking the element out of the page. */
  stop(): void;
  /** Adds to standard input. */
  sendInput(text: string): void;
  endInput(): void;
  /** Makes the folders above it too. Text is written as UTF-8. Rejects if the browser cannot keep the file. */
  writeFile(path: string, content: string | Uint8Array): Promise<void>;
  /** Undefined if there is no such file. */
  readFile(path: string): Promise<Uint8Array | undefined>;
  listFiles(folder?: string): Promise<string[]>;
  addEventListener<Type extends keyof EveProgramEvents>(
    type: Type,
    listener: (event: EveProgramEvents[Type]) => void,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | AddEventListenerOptions,
  ): void;
}

export interface EveProgramEvents extends HTMLElementEventMap {
  output: CustomEvent<{ stream: "stdout" | "stderr"; text: string }>;
  exit: CustomEvent<{ status: number }>;
}

declare global {
  interface HTMLElementTagNameMap {
    "eve-program": EveProgramElement;
  }
}
