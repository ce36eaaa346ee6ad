import { Access } from "../../classfile/class-file.ts";
import type { MemberRef } from "../../classfile/constant-pool.ts";
import type { Emitter } from "./emitter.ts";
import { derived } from "./operand-stack.ts";

type Intrinsic = (out: Emitter) => void;

function onDouble(operation: (x: number) => number): Intrinsic {
  return (out) => {
    const x = out.stack.popDouble();
    out.stack.pushWide(derived(`${out.refer(operation)}(${x.js})`, x));
  };
}

function onDoubles(operation: (x: number, y: number) => number): Intrinsic {
  return (out) => {
    const y = out.stack.popDouble();
    const x = out.stack.popDouble();
    out.stack.pushWide(derived(`${out.refer(operation)}(${x.js},${y.js})`, x, y));
  };
}

function onSingle(operation: (x: number) => number, narrowing = ""): Intrinsic {
  return (out) => {
    const x = out.stack.pop();
    out.stack.push(derived(`(${out.refer(operation)}(${x.js})${narrowing})`, x));
  };
}

function choosing(relation: string): Intrinsic {
  return ({ stack }) => {
    const y = stack.popAtom();
    const x = stack.popAtom();
    stack.push(derived(`(${x.js}${relation}${y.js}?${x.js}:${y.js})`, x, y));
  };
}

function notifying(wake: string): (out: Emitter) => boolean {
  return (out) => {
    const { context, stack } = out;
    const locksReceiver = context.keepsReceiver && (context.method.accessFlags & Access.synchronized) !== 0;
    // Only here is the monitor known to be ours without unwinding.
    if (!locksReceiver || stack.slots.at(-1)?.js !== "l0") return false;
    out.emit(`${out.refer(out.runtime.monitors)}.${wake}(${stack.pop().js});`);
    return true;
  };
}

const NOTIFICATIONS = new Map([
  ["notify", notifying("wakeOne")],
  ["notifyAll", notifying("wakeAll")],
]);

const INTRINSICS = new Map<string, Record<string, Intrinsic | undefined>>([
  ["java/lang/Object", { "<init>()V": ({ stack }) => stack.pop() }],
  [
    "java/lang/Math",
    {
      "sqrt(D)D": onDouble(Math.sqrt),
      "abs(D)D": onDouble(Math.abs),
      "floor(D)D": onDouble(Math.floor),
      "ceil(D)D": onDouble(Math.ceil),
      "min(DD)D": onDoubles(Math.min),
      "max(DD)D": onDoubles(Math.max),
      "abs(F)F": onSingle(Math.abs),
      "abs(I)I": onSingle(Math.abs, "|0"),
      "min(II)I": choosing("<"),
      "max(II)I": choosing(">"),
    },
  ],
  [
    "java/lang/String",
    {
      "length()I": (out) => out.call(`${out.stack.pop().js}.$text.length`, "I", false),
      "charAt(I)C": (out) => {
        const index = out.stack.popAtom().js;
        const text = out.stack.evaluate(`${out.stack.pop().js}.$text`).js;
        out.failIf(`${index}>>>0>=${text}.length`, `outOfString(${index})`);
        out.call(`${text}.charCodeAt(${index})`, "C", false);
      },
    },
  ],
]);

/** Writes a few of the library's hottest methods in place, which spares loading their classes too. */
export function compileIntrinsic(out: Emitter, { owner, name, descriptor }: MemberRef): boolean {
  if (descriptor === "()V" && NOTIFICATIONS.get(name)?.(out)) return true;
  const intrinsic = INTRINSICS.get(owner)?.[name + descriptor];
  intrinsic?.(out);
  return intrinsic !== undefined;
}
