import type { CodeCache, CodeFactory, KeptCode } from "../host/code-cache.ts";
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
  private readonly values: unknown[] = [];
  private readonly names = new Map<unknown, string>();

  constructor(private readonly cache?: CodeCache) {}

  /** An identifier that shows in profiles. */
  static label(text: string): string {
    return `_${text.replace(/\W/g, "_")}`;
  }

  refer(value: unknown): string {
    let name = this.names.get(value);
    if (name === undefined) {
      name = this.referAnew(value);
      this.names.set(value, name);
    }
    return name;
  }

  /** With a name that nothing else shares, even if its value is the same. */
  referAnew(value: unknown): string {
    return `k${this.values.push(value) - 1}`;
  }

  /** A function expression should be in parentheses, which makes the engine compile it at once and not parse it twice. */
  evaluate<T>(expression: string): T {
    if (!this.cache) return this.evaluateAs(undefined, expression, undefined);
    const source = this.sourceOf(expression);
    const create = this.cache.findCode(source)?.load() ?? this.cache.compile(source, source, []);
    return create(...this.values) as T;
  }

  /** The script has that name in stack traces. With `notes`, it is kept in the cache under it. */
  evaluateAs<T>(scriptName: string | undefined, expression: string, notes: KeptCode["notes"] | undefined): T {
    if (!MAY_EVALUATE) {
      const values = new Map(this.values.map((value, index) => [`k${index}`, value]));
      return closureFunction(expression, values, scriptName ?? "glue") as T;
    }
    const source = this.sourceOf(expression) + (scriptName ? `\n//# sourceURL=${scriptName}` : "");
    const create = (notes && this.cache?.compile(scriptName as string, source, notes)) ?? evaluateGlobally(source);
    const result = create(...this.values) as { displayName: string };
    if (scriptName && TRACES_ONLY_NAMES) result.displayName = `${scriptName}:0`;
    return result as T;
  }

  private sourceOf(expression: string): string {
    let parameters = "";
    for (let index = 0; index < this.values.length; index++) parameters += `k${index},`;
    return `(function(${parameters}){"use strict";return ${expression}})`;
  }
}

function evaluateGlobally(source: string): CodeFactory {
  // biome-ignore lint/security/noGlobalEval: running generated code is this file's job.
  return globalThis.eval(source);
}
