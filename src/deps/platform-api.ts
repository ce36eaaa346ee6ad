/** What Java and Eve have, whether or not our library has it. Names are internal. */
export class PlatformApi {
  private lines: Map<string, string> | undefined;

  /** `readTable` gives a line for each class: its name, module, supertypes and members, separated by tabs. */
  constructor(private readonly readTable: () => string) {}

  /** Only the platform can define `java.*`, so that counts whichever version of Java the table was made from. */
  hasClass(name: string): boolean {
    return name.startsWith("java/") || this.lineOf(name) !== undefined;
  }

  /** Such as `java.sql`, or `eve`. */
  moduleOf(name: string): string | undefined {
    return this.lineOf(name)?.split("\t", 2)[1];
  }

  /** Whether the class declares or inherits it. `key` is a `memberKey`. */
  hasMember(name: string, key: string): boolean {
    const [, , supertypes = "", members = ""] = this.lineOf(name)?.split("\t") ?? [];
    if (` ${members} `.includes(` ${key} `)) return true;
    if (supertypes === "" || key.startsWith("<init>")) return false;
    return supertypes.split(" ").some((type) => this.hasMember(type, key));
  }

  private lineOf(name: string): string | undefined {
    this.lines ??= new Map(
      this.readTable()
        .split("\n")
        .filter((line) => /^\w/.test(line))
        .map((line) => [line.slice(0, line.indexOf("\t")), line]),
    );
    return this.lines.get(name);
  }
}
