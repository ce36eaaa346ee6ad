const TOKEN =
  /\n|"[^"\\]*"|0x[\da-f]+|\d+\.?\d*(?:e[+-]?\d+)?|[\w$]+|\+\+|--|&&|\|\||\?\?|\?\.(?!\d)|[=!]==|(?:>>>|>>|<<|[-+*/%&|^<>=!])=?|\S/gi;

/** Generated source, read once from its start. */
export class Tokens {
  /** How many line breaks come before `current`. */
  line = 0;
  current = "";
  private readonly all: string[];
  private next = 0;

  constructor(source: string) {
    this.all = source.match(TOKEN) ?? [];
    this.take();
  }

  get following(): string {
    return this.all[this.next];
  }

  take(): string {
    const taken = this.current;
    if (taken === undefined) this.fail();
    for (; this.all[this.next] === "\n"; this.next++) this.line++;
    this.current = this.all[this.next++];
    return taken;
  }

  accept(token: string): boolean {
    if (this.current !== token) return false;
    this.take();
    return true;
  }

  expect(token: string): void {
    if (!this.accept(token)) this.fail();
  }

  /** Items separated by commas, up to and with `end`. */
  list<T>(end: string, item: () => T): T[] {
    const items: T[] = [];
    for (; !this.accept(end); this.accept(",")) items.push(item());
    return items;
  }

  fail(token = this.current): never {
    throw new SyntaxError(`The VM generated ${token}, which it cannot run without eval`);
  }
}
