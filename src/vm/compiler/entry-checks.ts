// What a compiled method does before its first instruction.

import type { Emitter } from "./emitter.ts";

// Self-calls in a row before the frames move to the heap. Well within the JavaScript stack, even for large frames.
const RECURSION_PER_STACK = 1000;
// The same for calls that come back through other methods, whose frames lie in between.
const REENTRIES_PER_STACK = 400;

/** For a method that calls itself, and passes `depth` on. */
export function depthCheck(out: Emitter, parameters: readonly string[]): string {
  return `if(depth>${RECURSION_PER_STACK})${goOnDeeper(out, parameters)}`;
}

/** Wraps the body of a method that recurses by way of others. */
export function countingReentries(out: Emitter, parameters: readonly string[], body: string): string {
  const { checks } = out;
  const isFull = `${checks}.reentries>${REENTRIES_PER_STACK}&&${out.refer(out.runtime.scheduler)}.canUnwind`;
  out.mayUnwind = true;
  return `if(${isFull})${goOnDeeper(out, parameters)}${checks}.reentries++;try{${body}}finally{${checks}.reentries--}`;
}

/** For a synchronized method: declares `lock`, and waits if another thread has it. */
export function monitorCheck(out: Emitter, parameters: readonly string[]): string {
  const { runtime, owner } = out;
  const monitors = out.refer(runtime.monitors);
  const lock = out.context.method.isStatic ? out.refer(runtime.mirrorOf(owner)) : "l0";
  const isTaken = `${out.refer(runtime.scheduler.mode)}.concurrent&&lock.header?.owner&&${monitors}.isHeldByAnother(lock)`;
  return `var lock=${lock};if(${isTaken})return ${monitors}.callWhenFree(lock,${out.self},[${parameters}]);`;
}

function goOnDeeper(out: Emitter, parameters: readonly string[]): string {
  return `return ${out.checks}.recurseDeeper(${out.self},[${parameters}]);`;
}
