import { bootstrapOf } from "../linking/bootstraps.ts";
import { CONCATENATION_FACTORY, fixedTexts, STRING } from "../linking/concatenation.ts";
import { isReferenceType } from "../model/members.ts";
import { longToString } from "../runtime/long.ts";
import type { Emitter } from "./emitter.ts";
import { Need, withIndex } from "./needs.ts";

/** Writes a call site of `StringConcatFactory` in place, unless it calls `toString`. Returns false for any other. */
export function compileConcatenation(out: Emitter, index: number, parameters: readonly string[]): boolean {
  const { pool, stack } = out;
  const bootstrap = bootstrapOf(out.owner, pool.dynamic(index));
  if (bootstrap.handle.owner !== CONCATENATION_FACTORY) return false;
  if (parameters.some((type) => isReferenceType(type) && type !== STRING)) return false;
  const texts = fixedTexts(pool, bootstrap, parameters.length);
  const fixed = (at: number): string => (texts[at] ? `+${out.need(Need.fixedText, withIndex(at, index))}` : "");
  let expression = "";
  for (let at = parameters.length - 1; at >= 0; at--) {
    const type = parameters[at];
    const high = type === "J" || type === "D" ? stack.pop().js : undefined;
    expression = `+${textOf(out, type, stack.popAtom().js, high)}${fixed(at + 1)}${expression}`;
  }
  stack.push(stack.evaluate(`${out.refer(out.runtime.strings.from)}(""${fixed(0)}${expression})`));
  return true;
}

function textOf(out: Emitter, type: string, value: string, high: string | undefined): string {
  if (isReferenceType(type)) return `(${value}===null?"null":${value}.$text)`;
  if (type === "Z") return `(${value}!==0)`;
  if (type === "C") return `${out.refer(String.fromCharCode)}(${value})`;
  if (type === "J") return `${out.refer(longToString)}(${value},${high})`;
  if (type === "F" || type === "D") return `${out.refer(out.runtime.boxes)}.floatingText("${type}",${value})`;
  return value;
}
