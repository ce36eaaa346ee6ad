import type { RuntimeMethod } from "../model/members.ts";
import type { Kind } from "../model/method-type.ts";
import type { Callable } from "../model/values.ts";
import type { CallSite } from "./stack-traces.ts";
import type { Continuation } from "./threads/frames.ts";

/** Where a compiled method saved its frame, which holds those locals and then the operand stack. */
export interface SavedPlace extends CallSite {
  locals: readonly number[];
  /** Of the call that it was in. Undefined if the instruction runs again. */
  resultKind: Kind | undefined;
}

/** The one way from the runtime up to what runs bytecode. `engine/` implements it. */
export interface Engine {
  /** Calls exactly this method, whose class must have begun to initialise. May unwind. */
  invoke(method: RuntimeMethod, slots: unknown[]): unknown;
  /** The method's code, if it has any, or can have it without being compiled. */
  restore(method: RuntimeMethod): Callable | undefined;
  /** A way to go on from a saved frame without compiling, unless threads have done so that many times too often. */
  interpretFrom(place: SavedPlace, times: number): Continuation | undefined;
  /** Gives a native that never unwinds its `code` now, so that generated code can call it directly. */
  bindIfLeaf(method: RuntimeMethod): void;
  /** The interpreted calls on the JavaScript stack, innermost first. */
  interpretedCalls(): CallSite[];
  /** Says that a form is being built, which runs much code a few times. */
  expectScreen(): void;
}

/** Somewhere that the bodies of `native` methods come from. */
export interface NativeSource {
  find(method: RuntimeMethod): Callable | undefined;
  /** Only a body that never unwinds. */
  findLeaf?(method: RuntimeMethod): Callable | undefined;
}
