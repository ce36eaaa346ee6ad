import { bootstrapOf, isConcatenation } from "../linking/bootstraps.ts";
import { directCallee } from "../linking/call-targets.ts";
import { isReferenceType, methodTypeOf } from "../model/members.ts";
import { longToString } from "../runtime/long.ts";
import { type Emitter, Resume } from "./emitter.ts";

const ARGUMENT = "\u0001";
const CONSTANT = "\u0002";
const STRING = "Ljava/lang/String;";

/** Writes a call site of `StringConcatFactory` in place. Returns false for any other call site. */
export function compileConcatenation(out: Emitter, index: number): boolean {
  const { pool, stack, runtime } = out;
  const site = pool.dynamic(index);
  const bootstrap = bootstrapOf(out.owner, site);
  if (!isConcatenation(bootstrap)) return false;
  out.concatenates = true;
  const { handle, argumentIndexes } = bootstrap;
  const { parameters } = methodTypeOf(site.descriptor);
  const [recipeIndex, ...constantIndexes] = argumentIndexes;
  const recipe = handle.name === "makeConcat" ? ARGUMENT.repeat(parameters.length) : pool.string(recipeIndex);
  const texts = convertArguments(out, parameters);
  let expression = '""';
  // biome-ignore lint/suspicious/noControlCharactersInRegex: they are the recipe's markers.
  for (const piece of recipe.split(/([\u0001\u0002])/)) {
    if (piece === ARGUMENT) expression += `+${texts.shift() ?? '""'}`;
    else if (piece)
      expression += `+${out.refer(piece === CONSTANT ? pool.string(constantIndexes.shift() ?? 0) : piece)}`;
  }
  stack.push(stack.evaluate(`${out.refer(runtime.strings.from)}(${expression})`));
  return true;
}

/** Pops the arguments, and returns a JavaScript expression for the text of each. */
function convertArguments(out: Emitter, parameters: readonly string[]): string[] {
  const { stack } = out;
  const widthOf = (type: string): number => (type === "J" || type === "D" ? 2 : 1);
  const base = stack.slots.length - parameters.reduce((sum, type) => sum + widthOf(type), 0);
  let next = base;
  const texts = parameters.map((type) => {
    const slot = next;
    next += widthOf(type);
    if (isReferenceType(type) && type !== STRING) replaceWithString(out, slot);
    stack.slots[slot] = stack.atom(stack.slots[slot]);
    return textOf(out, type, stack.slots[slot].js, stack.slots[slot + 1]?.js);
  });
  while (stack.slots.length > base) stack.pop();
  return texts;
}

// `toString` may block. The instruction then runs again, and the slots converted so far convert to themselves.
function replaceWithString(out: Emitter, slot: number): void {
  const { stack, runtime } = out;
  const convert = runtime.calls.libraryMethod("java/lang/String", "valueOf", `(Ljava/lang/Object;)${STRING}`);
  const string = stack.newTemporary();
  const call = `${directCallee(runtime, out.unit, convert, true)}(${stack.slots[slot].js})`;
  out.emit(`if((${string.js}=${call})===void 0)${out.unwind(Resume.againWithResult, slot)}`);
  stack.slots[slot] = string;
}

function textOf(out: Emitter, type: string, value: string, high: string | undefined): string {
  if (isReferenceType(type)) return `(${value}===null?"null":${value}.$text)`;
  if (type === "Z") return `(${value}!==0)`;
  if (type === "C") return `${out.refer(String.fromCharCode)}(${value})`;
  if (type === "J") return `${out.refer(longToString)}(${value},${high})`;
  if (type === "F" || type === "D") return `${out.refer(out.runtime.boxes)}.floatingText("${type}",${value})`;
  return value;
}
