import { binaryName } from "../../classfile/descriptor.ts";
import { JavaError } from "../model/java-error.ts";
import { asFormatError, type Loader } from "../model/loader.ts";
import type { RuntimeClass } from "../model/runtime-class.ts";
import type { JavaObject } from "../model/values.ts";
import type { Runtime } from "./runtime.ts";

// Up to here the engine's stack traces and throws have taken a few milliseconds in all.
const FREQUENT = 1000;
const BURST = { length: 5000, gapMs: 0.1 };

/** Throws exceptions, and makes the VM's own. It sets their fields and runs no constructor, so that cannot block. */
export class Exceptions {
  private readonly converted = new WeakMap<object, JavaObject>();
  private engineUses = 0;
  private closeFollowers = 0;
  private lastCreated = 0;

  constructor(private readonly runtime: Runtime) {}

  create(className: string, message: string | null, cause: JavaObject | null = null, origin?: Error): JavaObject {
    const { boot, dispatch, strings, stackTraces } = this.runtime;
    const exception = new (dispatch.constructorOf(boot.load(className)))();
    exception.$message = strings.fromNullable(message);
    exception.$cause = cause;
    exception.$backtrace = this.isInBurst() ? null : stackTraces.capture(origin);
    return exception;
  }

  /** For an instruction that met null, or else for the engine's error, which may have come from a native. */
  createNullPointer(origin?: Error): JavaObject {
    const exception = this.create("java/lang/NullPointerException", null, null, origin);
    exception.$fault = exception.$backtrace;
    return exception;
  }

  /** `athrow`, where the method has no handler. It either throws or unwinds. */
  readonly raise = (thrown: unknown): undefined => {
    // Saving frames needs room on the stack.
    const hasRoom = isThrowable(thrown) && thrown.type.name !== "java/lang/StackOverflowError";
    if (hasRoom && this.prefersUnwinding()) return this.runtime.scheduler.unwindWith(thrown);
    throw thrown;
  };

  /** For a new exception. May unwind. */
  captureBacktrace(): unknown {
    const { scheduler, stackTraces } = this.runtime;
    return this.prefersUnwinding() ? scheduler.unwindThen(stackTraces.captureSaved) : stackTraces.capture();
  }

  /**
   * Whatever JavaScript threw, as a Throwable. Generated code has no null checks or stack checks of its own: the
   * engine's TypeError and RangeError become Java's exceptions here, with the stack that the engine recorded.
   */
  readonly from = (caught: unknown): JavaObject => {
    const thrown = asFormatError(caught);
    if (thrown instanceof JavaError) return this.fromDescription(thrown);
    if (thrown === null) return this.create("java/lang/NullPointerException", null);
    if (isThrowable(thrown)) return thrown;
    const error = isEngineError(thrown) ? thrown : new Error(`${thrown}`);
    let exception = this.converted.get(error);
    if (!exception) {
      exception = this.fromEngine(error);
      this.converted.set(error, exception);
    }
    return exception;
  };

  /**
   * The engine takes a microsecond for a throw and several for a stack trace. Unwinding does both in a tenth of that,
   * but has to compile a continuation for each call that it passes.
   */
  private prefersUnwinding(): boolean {
    if (this.engineUses >= FREQUENT) return this.runtime.scheduler.canUnwind;
    this.engineUses++;
    return false;
  }

  /** Where the VM's own exceptions steer a hot loop, they go without a trace, as on HotSpot. */
  private isInBurst(): boolean {
    const now = performance.now();
    const followsClosely = now - this.lastCreated < BURST.gapMs;
    this.lastCreated = now;
    return followsClosely && ++this.closeFollowers > BURST.length;
  }

  private fromEngine(error: Error): JavaObject {
    const [className, message] = classify(error);
    if (className === "java/lang/NullPointerException") return this.createNullPointer(error);
    return this.create(className, message, null, error);
  }

  private fromDescription({ className, message }: JavaError): JavaObject {
    const notFound = className === "java/lang/NoClassDefFoundError" && message !== null && !message.includes(" ");
    const cause = notFound ? this.create("java/lang/ClassNotFoundException", binaryName(message)) : null;
    return this.create(className, message, cause);
  }
}

// By shape, since an error may come from another realm. Reading its stack would have the engine format it.
function isEngineError(thrown: unknown): thrown is Error {
  return typeof (thrown as Error).message === "string" && "stack" in (thrown as Error);
}

// No regular expression here: V8 ends the process if the stack runs out while it compiles one.
function classify(error: Error): [className: string, message: string | null] {
  const { name } = error;
  const message = error.message.toLowerCase();
  const says = (words: string): boolean => message.includes(words);
  if (says("call stack") || says("too much recursion")) return ["java/lang/StackOverflowError", null];
  if (name === "TypeError" && says("null")) return ["java/lang/NullPointerException", null];
  if (name === "TypeError" && says("is not a function")) {
    return ["java/lang/IncompatibleClassChangeError", "An object lacks a method of the type that it is used as"];
  }
  if (name === "RangeError" && ["allocation", "length", "memory"].some(says)) {
    return ["java/lang/OutOfMemoryError", "Java heap space"];
  }
  return ["java/lang/InternalError", error.stack?.split("\n", 3).join("\n") ?? error.message];
}

/** Nothing can be an instance of a class that does not load. */
export function findCatchType(loader: Loader, name: string): RuntimeClass | undefined {
  try {
    return loader.load(name);
  } catch (error) {
    if (error instanceof JavaError || isThrowable(error)) return undefined;
    throw error;
  }
}

export function isThrowable(thrown: unknown): thrown is JavaObject {
  return (thrown as JavaObject).$backtrace !== undefined;
}
