// The access modes of a VarHandle, as code. No other thread runs in the middle of one, so each is atomic as it stands.

import type { RuntimeField } from "../model/members.ts";
import type { RuntimeClass } from "../model/runtime-class.ts";
import { type Callable, longResult } from "../model/values.ts";
import { CodeUnit } from "../runtime/code-unit.ts";
import type { Runtime } from "../runtime/runtime.ts";
import { cellOf } from "../runtime/statics.ts";
import { callAgain, slotNames } from "./conversions.ts";

/** Where a variable is. A `long` has two places. */
interface Variable {
  descriptor: string;
  coordinates: string[];
  places: string[];
  /** Statements that come first. They are given the names of all parameters, and that of the new value if there is one. */
  checks(parameters: string[], stored: string | undefined): string;
}

const NARROWING: Readonly<Record<string, string | undefined>> = { B: "<<24>>24", S: "<<16>>16", C: "&65535", I: "|0" };

/** `mode` is the name of one of VarHandle's methods. */
export function accessField(runtime: Runtime, field: RuntimeField, mode: string): Callable {
  const unit = new CodeUnit();
  const { descriptor, isStatic, owner } = field;
  const holder = isStatic ? unit.refer(cellOf(field, runtime.strings)) : "holder";
  const keys = isStatic ? ["value", "high"] : [field.key, field.highKey];
  const checks = (parameters: string[]): string => {
    if (!isStatic) return `if(holder===null)${unit.refer(runtime.checks)}.nullArgument();`;
    const [type, initialize] = [unit.refer(owner), unit.refer(runtime.initializer.initialize)];
    return `if(!${type}.initialized&&${initialize}(${type})===void 0)return ${unit.refer(callAgain)}(access,[${parameters}]);`;
  };
  const places = keys.slice(0, descriptor === "J" ? 2 : 1).map((key) => `${holder}.${key}`);
  return writeAccess(unit, { descriptor, coordinates: isStatic ? [] : [holder], places, checks }, mode);
}

export function accessElements(runtime: Runtime, arrayType: RuntimeClass, mode: string): Callable {
  const unit = new CodeUnit();
  const { descriptor, primitive } = arrayType.component as RuntimeClass;
  const places = descriptor === "J" ? ["array[index*2]", "array[index*2+1]"] : ["array[index]"];
  const slow = unit.refer(runtime.checks);
  const checks = (_: string[], stored: string | undefined): string =>
    `if(array===null)${slow}.nullArgument();if(${places[0]}===void 0)throw ${unit.refer(runtime.faults)}.outOfBounds(array,index);` +
    (stored && !primitive ? `if(${stored}!==null)${slow}.store(array,${stored});` : "");
  return writeAccess(unit, { descriptor, coordinates: ["array", "index"], places, checks }, mode);
}

function writeAccess(unit: CodeUnit, { descriptor, coordinates, places, checks }: Variable, mode: string): Callable {
  const compares = mode.includes("ompareAnd");
  const writes = compares || mode.startsWith("set") || mode.startsWith("getAnd");
  const [old, expected, given] = ["old", "expected", "given"].map((name) => slotNames(name, descriptor));
  const parameters = [...coordinates, ...(compares ? expected : []), ...(writes ? given : [])];
  const store = combine(unit, descriptor, mode, old, given)
    .map((value, at) => `${places[at]}=${value};`)
    .join("");
  // As for Java, floating values are compared by their bits.
  const isSame = old.map((name, at) =>
    "FD".includes(descriptor) ? `${unit.refer(Object.is)}(${name},${expected[at]})` : `${name}===${expected[at]}`,
  );
  const giveOld = `${old[1] ? `${unit.refer(longResult)}.high=${old[1]};` : ""}return old`;
  const statements = [
    checks(parameters, writes ? given[0] : undefined),
    `var ${old.map((name, at) => `${name}=${places[at]}`)};`,
    compares ? `var matches=${isSame.join("&&")};if(matches){${store}}` : writes ? store : "",
    mode.includes("ompareAndSet") ? "return matches?1:0" : mode.startsWith("set") ? "return 0" : giveOld,
  ];
  return unit.evaluate(`(function access(${parameters}){${statements.join("")}})`);
}

/** An expression for each slot of the new value. */
function combine(unit: CodeUnit, descriptor: string, mode: string, old: string[], given: string[]): string[] {
  if (mode.startsWith("getAndBitwise")) {
    const operator = mode.includes("Xor") ? "^" : mode.includes("Or") ? "|" : "&";
    return old.map((name, at) => name + operator + given[at]);
  }
  if (!mode.startsWith("getAndAdd")) return given;
  if (descriptor === "J") return ["old+given|0", `${old[1]}+${given[1]}+((old+given>>>0)<(old>>>0)?1:0)|0`];
  return [descriptor === "F" ? `${unit.refer(Math.fround)}(old+given)` : `old+given${NARROWING[descriptor] ?? ""}`];
}
