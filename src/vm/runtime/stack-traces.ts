import { CompiledMethod } from "../compiler/compiled-method.ts";
import type { Frame } from "../threads/frames.ts";

export interface CallSite {
  compiled: CompiledMethod;
  pc: number;
}

/** Where a thread was: the engine's record of the JavaScript stack, and the saved frames beneath it. Decoded late. */
export class Backtrace {
  constructor(
    readonly origin: Error | undefined,
    readonly saved: Frame | null,
  ) {}
}

const SCRIPT_PREFIX = "java-method-";
const SCRIPT_POSITION = /java-method-(\d+):(\d+)/g;
const MAX_FRAMES = 1024;

/** Maps lines of generated code back to bytecode, so that running code pays nothing to be traceable. */
export class StackTraces {
  private readonly scripts: { compiled: CompiledMethod; pcByLine: readonly number[] }[] = [];

  /** Returns the name to give the script. */
  register(compiled: CompiledMethod, pcByLine: readonly number[]): string {
    return SCRIPT_PREFIX + (this.scripts.push({ compiled, pcByLine }) - 1);
  }

  /** Innermost call first. */
  decode({ origin, saved }: Backtrace): CallSite[] {
    const calls: CallSite[] = [];
    for (const [, script, line] of origin?.stack?.matchAll(SCRIPT_POSITION) ?? []) {
      const source = this.scripts[Number(script)];
      if (source) calls.push({ compiled: source.compiled, pc: source.pcByLine[Number(line)] ?? 0 });
    }
    for (let frame = saved; frame && calls.length < MAX_FRAMES; frame = frame.next) {
      if (frame.owner instanceof CompiledMethod)
        calls.push({ compiled: frame.owner, pc: frame.owner.pcOf(frame.site) });
    }
    return calls;
  }
}
