import type { CallTarget } from "../linking/call-targets.ts";
import type { CallLink } from "../linking/class-links.ts";
import type { Entry } from "../model/entry.ts";
import type { RuntimeMethod } from "../model/members.ts";
import { argumentPositions } from "../model/method-type.ts";
import type { RuntimeClass } from "../model/runtime-class.ts";
import type { Callable, JavaObject } from "../model/values.ts";
import { Activation, type ColdMethod, GOT_HOT } from "./activation.ts";

/** Calls with the arguments below `top`, and returns the new top. */
export function invoke(activation: Activation, link: CallLink, top: number): number {
  const { slots, interpreter } = activation;
  const { width } = link;
  const first = top - width;
  let method = link.direct;
  if (link.hasReceiver) {
    const receiver = slots[first] as JavaObject | null;
    if (receiver === null) throw interpreter.runtime.faults.nullPointer();
    if (method === undefined && receiver.type === link.lastReceiver) method = link.lastSelected;
  }
  if (method === undefined && link.target !== undefined) {
    method = select(activation, link, link.target, slots[first] as JavaObject);
    if (method === undefined) return activation.suspend(top);
  }
  let result: unknown;
  const cold = method?.cold as ColdMethod | undefined;
  if (cold !== undefined && interpreter.mayRun(cold)) {
    const callee = new Activation(interpreter, cold);
    const locals = callee.slots;
    for (let at = 0; at < width; at++) locals[at] = slots[first + at];
    // Every frame of the engine's adds to the time that an exception's stack trace takes.
    result = cold.isPlain ? interpreter.interpretJava(callee, undefined) : interpreter.start(callee);
    if (result === GOT_HOT) result = interpreter.tiering.takeOver(callee);
  } else if (method?.code !== undefined && width <= 4 && !link.type.takesDouble) {
    result = callWithFew(method.code, slots, first, width);
  } else {
    const values = argumentsOf(link, slots, first);
    result = method ? interpreter.runtime.engine.invoke(method, values) : (link.entry as Entry).call(...values);
  }
  if (result === undefined) return activation.suspend(first, link.resultKind);
  return activation.pushResult(first, link.resultKind, result);
}

/** Undefined if the thread unwinds while a class is initialised. */
function select(
  activation: Activation,
  link: CallLink,
  { method, isDirect }: CallTarget,
  receiver: JavaObject,
): RuntimeMethod | undefined {
  const { arrays, dispatch, initializer } = activation.interpreter.runtime;
  const caller = activation.cold.body.method.owner;
  if (isDirect) {
    if (!method.isStatic || initializer.isReadyFor(caller, method.owner)) link.direct = method;
    else if (initializer.initialize(method.owner) === undefined) return undefined;
    return method;
  }
  const type: RuntimeClass = arrays.typeOf(receiver);
  const selected = dispatch.select(type, method);
  // The link must not keep a class alive that could be collected.
  if (type.loader.sources || type.loader === caller.loader) {
    link.lastReceiver = type;
    link.lastSelected = selected;
  }
  return selected;
}

// Most calls, and far quicker than spreading an array before the engine has optimised this code.
function callWithFew(code: Callable, slots: unknown[], first: number, count: number): unknown {
  if (count < 2) return count === 0 ? code() : code(slots[first]);
  if (count === 2) return code(slots[first], slots[first + 1]);
  if (count === 3) return code(slots[first], slots[first + 1], slots[first + 2]);
  return code(slots[first], slots[first + 1], slots[first + 2], slots[first + 3]);
}

function argumentsOf({ type, hasReceiver, width }: CallLink, slots: unknown[], first: number): unknown[] {
  const values = slots.slice(first, first + width);
  if (!type.takesDouble) return values;
  // In place, since in a new array of nothing but numbers the engine would turn the ints into doubles.
  const positions = argumentPositions(type, hasReceiver);
  for (let at = 0; at < positions.length; at++) values[at] = values[positions[at]];
  values.length = positions.length;
  return values;
}
