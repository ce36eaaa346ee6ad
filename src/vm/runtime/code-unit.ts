import { closureFunction } from "./closures/closure-function.ts";

/** False where `eval` is forbidden, as by a page's Content-Security-Policy. Generated code then runs as closures. */
export const MAY_EVALUATE = ((): boolean => {
  try {
    return new Function("return true")();
  } catch {
    return false;
  }
})();

/** WebKit's stack traces give generated code no script and no line. They do show a function's `displayName`. */
const TRACES_ONLY_NAMES = "line" in new Error();

/**
 * A piece of generated JavaScript and the values that it refers to. Text from a class file never becomes source:
 * it goes in as a value through `refer`, or is reduced to word characters by `label`.
 */
export class CodeUnit {
  /** Lines that `new Function` puts before the source. */
  static readonly HEADER_LINES = 2;
  private readonly names = new Map<unknown, string>();

  /** An identifier that shows in profiles. */
  static label(text: string): string {
    return `_${text.replace(/\W/g, "_")}`;
  }

  refer(value: unknown): string {
    let name = this.names.get(value);
    if (name === undefined) {
      name = `k${this.names.size}`;
      this.names.set(value, name);
    }
    return name;
  }

  /** A function expression should be in parentheses, which makes the engine compile it at once and not parse it twice. */
  evaluate<T>(expression: string, scriptName?: string): T {
    if (!MAY_EVALUATE) {
      const values = new Map(Array.from(this.names, ([value, name]) => [name, value]));
      return closureFunction(expression, values, scriptName ?? "glue", CodeUnit.HEADER_LINES + 1) as T;
    }
    const trailer = scriptName ? `\n//# sourceURL=${scriptName}` : "";
    const create = new Function([...this.names.values()].join(), `"use strict";return ${expression}${trailer}`);
    const result = create(...this.names.keys());
    if (scriptName && TRACES_ONLY_NAMES) result.displayName = `${scriptName}:0`;
    return result;
  }
}
