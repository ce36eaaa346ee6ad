import type { BootstrapMethod } from "../../classfile/attributes.ts";
import type { ConstantPool } from "../../classfile/constant-pool.ts";
import { isReferenceType } from "../model/members.ts";
import { methodTypeOf } from "../model/method-type.ts";
import type { Callable, JavaString } from "../model/values.ts";
import { longToString } from "../runtime/long.ts";
import type { Runtime } from "../runtime/runtime.ts";
import { andThen } from "../runtime/threads/frames.ts";
import type { DynamicCallSite } from "./bootstraps.ts";

export const CONCATENATION_FACTORY = "java/lang/invoke/StringConcatFactory";
export const STRING = "Ljava/lang/String;";

const ARGUMENT = "\u0001";
const CONSTANT = "\u0002";

/** The text before each argument, and after the last. */
export function fixedTexts(pool: ConstantPool, { handle, argumentIndexes }: BootstrapMethod, count: number): string[] {
  const recipe = handle.name === "makeConcat" ? "" : pool.string(argumentIndexes[0]);
  let next = 1;
  const texts = recipe
    .split(ARGUMENT)
    .map((text) => text.replaceAll(CONSTANT, () => pool.string(argumentIndexes[next++])));
  while (texts.length <= count) texts.push("");
  return texts;
}

/** Generates nothing, since most concatenations run once or never. The compiler writes hot ones in place. */
export function linkConcatenation(runtime: Runtime, site: DynamicCallSite): Callable {
  const { calls, strings } = runtime;
  const { parameters } = methodTypeOf(site.descriptor);
  const texts = fixedTexts(site.pool, site, parameters.length);
  const toText = calls.entryOf(
    calls.libraryMethod("java/lang/String", "valueOf", `(Ljava/lang/Object;)${STRING}`),
    true,
  );
  const joinFrom = (first: number, firstSlot: number, before: string, slots: unknown[]): unknown => {
    let text = before;
    for (let index = first, slot = firstSlot; index < parameters.length; index++) {
      const type = parameters[index];
      const value = isReferenceType(type) && type !== STRING ? toText.call(slots[slot++]) : slots[slot++];
      if (value === undefined) return joinLater(index, slot, text, slots);
      text += textOf(runtime, type, value, type === "J" ? slots[slot++] : 0) + texts[index + 1];
    }
    return strings.from(text);
  };
  const joinLater = (index: number, slot: number, text: string, slots: unknown[]): unknown =>
    andThen(undefined, (value) =>
      joinFrom(index + 1, slot, text + textOf(runtime, STRING, value, 0) + texts[index + 1], slots),
    );
  return (...slots) => joinFrom(0, 0, texts[0], slots);
}

function textOf({ boxes }: Runtime, type: string, value: unknown, high: unknown): string {
  if (type.length > 1) return value === null ? "null" : (value as JavaString).$text;
  if (type === "Z") return `${value !== 0}`;
  if (type === "C") return String.fromCharCode(value as number);
  if (type === "J") return longToString(value as number, high as number);
  return type === "F" || type === "D" ? boxes.floatingText(type, value as number) : `${value}`;
}
