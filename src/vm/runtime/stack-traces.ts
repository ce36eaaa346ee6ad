import type { MethodBody } from "../model/bytecode/method-body.ts";
import type { RuntimeMethod } from "../model/members.ts";
import { traceOf } from "./closures/running-calls.ts";
import { MAY_EVALUATE } from "./code-unit.ts";
import type { Runtime } from "./runtime.ts";
import { type Frame, isJavaFrames } from "./threads/frames.ts";
import type { JavaThread } from "./threads/java-thread.ts";

export interface CallSite {
  body: MethodBody;
  pc: number;
}

/** Where a thread was. Decoded late. */
export interface Backtrace {
  /** The engine's record of the JavaScript stack. */
  origin: Error | undefined;
  /** The interpreted calls in it, innermost first. */
  interpreted: CallSite[];
  /** The frames beneath it. */
  saved: Frame | null;
}

interface Script {
  body: Pick<WeakRef<MethodBody>, "deref">;
  pcByLine: readonly number[];
}

const SCRIPT_PREFIX = "java-method-";
const JAVA_CALL = /(java-method-\w+):(\d+)|\binterpretJava\b/g;
const MAX_FRAMES = 1024;

/** Names the script of a method, or of its continuation at a site. */
export function scriptNameOf({ owner, info }: RuntimeMethod, site?: number): string {
  return `${SCRIPT_PREFIX}${owner.key}_${info.attributesOffset}${site === undefined ? "" : `_${site}`}`;
}

function savedFramesOf(thread: JavaThread): Backtrace {
  return { origin: undefined, interpreted: [], saved: thread.top };
}

function stackOf(error: Error): string {
  return (MAY_EVALUATE ? error.stack : traceOf(error)) ?? "";
}

/** Whether the engine raised the error in a method's own generated code, and not in something that it called. */
export function aroseInJava(error: Error): boolean {
  return /^(\S*@.*|.*:\d+:\d+\)?)$/m.exec(stackOf(error))?.[0].includes(SCRIPT_PREFIX) === true;
}

/** Maps lines of generated code back to bytecode, so that running code pays nothing to be traceable. */
export class StackTraces {
  private readonly scripts = new Map<string, Script>();
  private readonly unloaded = new FinalizationRegistry<string>((name) => this.scripts.delete(name));

  constructor(private readonly runtime: Runtime) {}

  register(name: string, body: MethodBody, pcByLine: readonly number[]): void {
    const { isLasting } = body.method.owner;
    if (!isLasting) {
      this.runtime.heap.expectWeakness();
      this.unloaded.register(body, name);
    }
    this.scripts.set(name, { body: isLasting ? { deref: () => body } : new WeakRef(body), pcByLine });
  }

  /** Of the current thread. No interpreted call may have ended since `origin` was made. */
  capture(origin = new Error()): Backtrace {
    const { engine, scheduler } = this.runtime;
    if (!MAY_EVALUATE) traceOf(origin);
    return { origin, interpreted: engine.interpretedCalls(), saved: scheduler.current.top };
  }

  /** Of the current thread, when it has just unwound. */
  readonly captureSaved = (): Backtrace => savedFramesOf(this.runtime.scheduler.current);

  of(thread: JavaThread): Backtrace {
    return thread === this.runtime.scheduler.current ? this.capture() : savedFramesOf(thread);
  }

  /** Innermost call first. */
  decode({ origin, interpreted, saved }: Backtrace): CallSite[] {
    const calls: CallSite[] = [];
    let nextInterpreted = 0;
    for (const [, script, line] of origin ? stackOf(origin).matchAll(JAVA_CALL) : []) {
      const source = this.scripts.get(script);
      const body = source?.body.deref();
      if (source && body) calls.push({ body, pc: source.pcByLine[Number(line)] ?? 0 });
      else if (!script && nextInterpreted < interpreted.length) calls.push(interpreted[nextInterpreted++]);
    }
    for (let frame = saved; frame && calls.length < MAX_FRAMES; frame = frame.next) {
      if (isJavaFrames(frame.owner)) calls.push({ body: frame.owner.body, pc: frame.owner.pcOf(frame.site) });
    }
    return calls;
  }
}
