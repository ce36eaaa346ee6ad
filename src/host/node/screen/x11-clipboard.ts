import { longAt, type XConnection } from "./xlib.ts";

const SELECTION_CLEAR = 29;
const SELECTION_REQUEST = 30;
const SELECTION_NOTIFY = 31;
const ANSWER_TIMEOUT_MS = 1000;

/** The CLIPBOARD selection (ICCCM 2). Its owner keeps the text, and answers whoever asks for it. */
export class X11Clipboard {
  private window = 0;
  private owned: string | undefined;
  private readonly readers: ((text: string | undefined) => void)[] = [];

  constructor(private readonly connection: XConnection) {}

  write(text: string): void {
    const { connection } = this;
    this.owned = text;
    connection.x.XSetSelectionOwner(connection.display, connection.atom("CLIPBOARD"), this.hiddenWindow(), 0);
  }

  async read(): Promise<string | undefined> {
    if (this.owned !== undefined) return this.owned;
    const { connection } = this;
    const [selection, target] = [connection.atom("CLIPBOARD"), connection.atom("UTF8_STRING")];
    connection.x.XConvertSelection(connection.display, selection, target, selection, this.hiddenWindow(), 0);
    return await new Promise((resolve) => {
      this.readers.push(resolve);
      setTimeout(() => resolve(undefined), ANSWER_TIMEOUT_MS).unref();
    });
  }

  /** Returns whether the event concerned the clipboard. */
  handle(type: number, event: Buffer): boolean {
    if (type === SELECTION_CLEAR) this.owned = undefined;
    else if (type === SELECTION_REQUEST) this.answer(event);
    else if (type === SELECTION_NOTIFY && longAt(event, 32) === this.window) this.receive(longAt(event, 56));
    else return false;
    return true;
  }

  // XSelectionRequestEvent, from offset 40: requestor, selection, target, property, time.
  private answer(request: Buffer): void {
    const { connection, owned } = this;
    const [requestor, selection, target, asked, time] = [40, 48, 56, 64, 72].map((offset) => longAt(request, offset));
    const formats = ["UTF8_STRING", "text/plain;charset=utf-8", "TEXT"].map((name) => connection.atom(name));
    let property = asked || target;
    if (target === connection.atom("TARGETS"))
      connection.setProperty(requestor, property, "ATOM", [target, ...formats]);
    else if (formats.includes(target) && owned !== undefined)
      connection.setProperty(requestor, property, "UTF8_STRING", owned);
    else property = 0;
    connection.sendEvent(SELECTION_NOTIFY, requestor, [selection, target, property, time]);
  }

  private receive(property: number): void {
    const text = this.connection.takeText(this.window, property);
    for (const resolve of this.readers.splice(0)) resolve(text);
  }

  private hiddenWindow(): number {
    const { x, display, root } = this.connection;
    this.window ||= x.XCreateWindow(display, root, 0, 0, 1, 1, 0, 0, 0, 0, 0, null);
    return this.window;
  }
}
