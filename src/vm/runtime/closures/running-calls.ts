// With no script for each method, the engine's stack traces show only our closures. So the calls are listed here.

import type { Variables } from "./operators.ts";

/** What every call holds first among its variables. */
export enum Slot {
  caller,
  script,
  step,
  result,
  receiver,
  firstFree,
}

export interface ClosureScript {
  name: string;
  lineByStep: readonly number[];
}

export const running: { innermost: Variables | undefined } = { innermost: undefined };

/** Lists a call that is not made of closures, while it runs. */
export function listCall<T>(name: string, call: () => T): T {
  const caller = running.innermost;
  running.innermost = [caller, { name, lineByStep: [0] }, 0] as unknown as Variables;
  try {
    return call();
  } finally {
    running.innermost = caller;
  }
}

const traces = new WeakMap<Error, string>();

/** The stack as V8 would write it for scripts, from the first time that this error was seen. */
export function traceOf(error: Error): string {
  let trace = traces.get(error);
  if (trace === undefined) {
    trace = "";
    for (let call = running.innermost; call; call = call[Slot.caller] as unknown as Variables) {
      const { name, lineByStep } = call[Slot.script] as unknown as ClosureScript;
      trace += `${name}:${lineByStep[call[Slot.step]]}:0\n`;
    }
    traces.set(error, trace);
  }
  return trace;
}
