// A thread blocks by unwinding: each function on the JavaScript stack saves a frame and returns `undefined`.
// The scheduler later resumes the frames one by one, innermost first, handing each the outcome of the last.

import type { MethodBody } from "../../model/bytecode/method-body.ts";
import type { JavaObject } from "../../model/values.ts";

/** Carries on from a saved frame, with the result or the exception of the call that it was in. */
export type Continuation = (values: unknown[], result: unknown, exception: JavaObject | undefined) => unknown;

export interface Resumable {
  continuationAt(site: number): Continuation;
}

/** Owns the frames of a method written in Java, which show in stack traces. */
export interface JavaFrames extends Resumable {
  readonly body: MethodBody;
  pcOf(site: number): number;
}

export function isJavaFrames(owner: Resumable): owner is JavaFrames {
  return "pcOf" in owner;
}

const NO_VALUES: unknown[] = [];

export class Frame {
  next: Frame | null = null;

  constructor(
    readonly owner: Resumable,
    readonly site: number,
    private values: unknown[],
  ) {}

  /** A stack trace may keep the frame, and must not keep what its variables held. */
  takeValues(): unknown[] {
    const { values } = this;
    this.values = NO_VALUES;
    return values;
  }
}

/** The frames saved so far by the unwinding that is under way. */
export const unwinding: { innermost: Frame | null; outermost: Frame | null; count: number } = {
  innermost: null,
  outermost: null,
  count: 0,
};

export function saveFrame(owner: Resumable, site: number, values: unknown[]): undefined {
  const frame = new Frame(owner, site, values);
  if (unwinding.outermost) unwinding.outermost.next = frame;
  else unwinding.innermost = frame;
  unwinding.outermost = frame;
  unwinding.count++;
  return undefined;
}

type OnResult = (result: unknown) => unknown;
type OnThrow = (thrown: unknown) => unknown;

const resumeCallbacks: Continuation = ([onResult, onThrow], result, exception) => {
  if (!exception) return (onResult as OnResult)(result);
  if (!onThrow) throw exception;
  return (onThrow as OnThrow)(exception);
};

export const callbackFrames: Resumable = { continuationAt: () => resumeCallbacks };

/** Goes on with the result of a call: now, or when the thread resumes if the call is unwinding. */
export function andThen(result: unknown, onResult: OnResult): unknown {
  return result === undefined ? saveFrame(callbackFrames, 0, [onResult, undefined]) : onResult(result);
}

/** Like `andThen`, and also handles what the call throws, before or after it unwinds. */
export function attempt(call: () => unknown, onResult: OnResult, onThrow: OnThrow): unknown {
  let result: unknown;
  try {
    result = call();
  } catch (thrown) {
    return onThrow(thrown);
  }
  return result === undefined ? saveFrame(callbackFrames, 0, [onResult, onThrow]) : onResult(result);
}
