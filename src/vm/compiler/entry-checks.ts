// What a compiled method does before its first instruction.

import { callAgain } from "../linking/conversions.ts";
import { MAY_EVALUATE } from "../runtime/code-unit.ts";
import type { Emitter } from "./emitter.ts";
import { Need } from "./needs.ts";

// A call made of closures takes several frames of the engine.
const FRAMES_PER_CALL = MAY_EVALUATE ? 1 : 8;
// Self-calls in a row before the frames move to the heap. Well within the JavaScript stack, even for large frames.
const RECURSION_PER_STACK = 1000 / FRAMES_PER_CALL;
// The same for calls that come back through other methods, whose frames lie in between.
const REENTRIES_PER_STACK = 400 / FRAMES_PER_CALL;

/** A condition that, when it holds, has queued the thread. */
export function sliceIsOver(out: Emitter): string {
  const { scheduler } = out.runtime;
  const name = out.refer(scheduler);
  return `${out.refer(scheduler.mode)}.concurrent&&--${name}.budget<0&&${name}.sliceIsOver()`;
}

/** For a method that calls itself, and passes `depth` on. */
export function depthCheck(out: Emitter, parameters: readonly string[]): string {
  return `if(depth>${RECURSION_PER_STACK})${goOnDeeper(out, parameters)}${giveWay(out, parameters, "depth")}`;
}

/** Wraps the body of a method that recurses by way of others. */
export function countingReentries(out: Emitter, parameters: readonly string[], body: string): string {
  const { checks } = out;
  const isFull = `${checks}.reentries>${REENTRIES_PER_STACK}&&${out.refer(out.runtime.scheduler)}.canUnwind`;
  out.mayUnwind = true;
  const entry = `if(${isFull})${goOnDeeper(out, parameters)}${giveWay(out, parameters, `${checks}.reentries`)}`;
  return `${entry}${checks}.reentries++;try{${body}}finally{${checks}.reentries--}`;
}

/** For a synchronized method: declares `lock`, and waits if another thread has it. */
export function monitorCheck(out: Emitter, parameters: readonly string[]): string {
  const { runtime } = out;
  const monitors = out.refer(runtime.monitors);
  const lock = out.context.method.isStatic ? out.need(Need.mirror) : "l0";
  const isTaken = `${out.refer(runtime.scheduler.mode)}.concurrent&&lock.header?.owner&&${monitors}.isHeldByAnother(lock)`;
  return `var lock=${lock};if(${isTaken})return ${monitors}.callWhenFree(lock,${out.self},[${parameters}]);`;
}

function giveWay(out: Emitter, parameters: readonly string[], depth: string): string {
  const isDue = `${out.refer(out.runtime.scheduler.mode)}.concurrent&&${out.checks}.recursionGivesWay(${depth})`;
  return `if(${isDue})return ${out.refer(callAgain)}(${out.self},[${parameters}]);`;
}

function goOnDeeper(out: Emitter, parameters: readonly string[]): string {
  return `return ${out.checks}.recurseDeeper(${out.self},[${parameters}]);`;
}
