import { longAt, type XConnection } from "./xlib.ts";

const CLIENT_MESSAGE = 33;
const XDND_VERSION = 5;

/** Takes files that are dropped on a window, by the XDND protocol. Places are in the screen's device pixels. */
export class X11DropTarget {
  private source = 0;
  private place = 0;

  constructor(
    private readonly connection: XConnection,
    private readonly window: number,
    private readonly onDrop: (paths: string[], x: number, y: number) => void,
  ) {}

  setEnabled(enabled: boolean): void {
    const { connection, window } = this;
    if (enabled) connection.setProperty(window, connection.atom("XdndAware"), "ATOM", [XDND_VERSION]);
    else connection.x.XDeleteProperty(connection.display, window, connection.atom("XdndAware"));
  }

  // XClientMessageEvent has its type at 40 and five longs from 56: the source, flags, and the place or the time.
  handleMessage(event: Buffer): void {
    const { connection, window } = this;
    const type = longAt(event, 40);
    if (type === connection.atom("XdndPosition")) {
      this.source = longAt(event, 56);
      this.place = longAt(event, 72);
      this.answer("XdndStatus", [1, 0, 0, connection.atom("XdndActionCopy")]);
    } else if (type === connection.atom("XdndDrop")) {
      const [selection, target] = [connection.atom("XdndSelection"), connection.atom("text/uri-list")];
      connection.x.XConvertSelection(connection.display, selection, target, selection, window, longAt(event, 72));
    }
  }

  /** The source has put what was dragged into a property, or with 0 has no files to give. */
  receive(property: number): void {
    const paths = pathsIn(this.connection.takeText(this.window, property) ?? "");
    this.answer("XdndFinished", paths.length > 0 ? [1, this.connection.atom("XdndActionCopy")] : [0, 0]);
    if (paths.length > 0) this.onDrop(paths, (this.place >>> 16) & 0xffff, this.place & 0xffff);
  }

  private answer(type: string, data: number[]): void {
    this.connection.sendEvent(CLIENT_MESSAGE, this.source, [this.connection.atom(type), 32, this.window, ...data]);
  }
}

/** The files in a text/uri-list (RFC 2483). Some sources name this machine, and some leave out the two slashes. */
function pathsIn(uris: string): string[] {
  return [...uris.matchAll(/^file:(?:\/\/[^/\r\n]*)?(\/[^\r\n\0]*)/gm)].map(([, path]) =>
    path.replace(/(?:%[\da-f]{2})+/gi, (escapes) => Buffer.from(escapes.replaceAll("%", ""), "hex").toString()),
  );
}
