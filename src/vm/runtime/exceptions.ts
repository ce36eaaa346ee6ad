import { binaryName } from "../../classfile/descriptor.ts";
import { asFormatError } from "../classes/loader.ts";
import { JavaError } from "../natives/native.ts";
import type { JavaObject } from "../values.ts";
import type { Vm } from "../vm.ts";

/** Makes the exceptions that the VM itself throws. It sets their fields and runs no constructor, so it cannot block. */
export class Exceptions {
  private readonly converted = new WeakMap<object, JavaObject>();

  constructor(private readonly vm: Vm) {}

  create(className: string, message: string | null, cause: JavaObject | null = null, origin = new Error()): JavaObject {
    const { boot, dispatch, strings, stackTraces } = this.vm;
    const exception = new (dispatch.constructorOf(boot.load(className)))();
    exception.$message = strings.fromNullable(message);
    exception.$cause = cause;
    exception.$backtrace = stackTraces.capture(origin);
    return exception;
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
      const [className, message] = classify(error);
      exception = this.create(className, message, null, error);
      this.converted.set(error, exception);
    }
    return exception;
  };

  private fromDescription({ className, message }: JavaError): JavaObject {
    const notFound = className === "java/lang/NoClassDefFoundError" && message !== null && !message.includes(" ");
    const cause = notFound ? this.create("java/lang/ClassNotFoundException", binaryName(message)) : null;
    return this.create(className, message, cause);
  }
}

// By shape, since an error may come from another realm.
function isEngineError(thrown: unknown): thrown is Error {
  return typeof (thrown as Error).stack === "string";
}

// No regular expression here: V8 ends the process if the stack runs out while it compiles one.
function classify({ name, message, stack }: Error): [className: string, message: string | null] {
  const says = (words: string): boolean => message.toLowerCase().includes(words);
  if (says("call stack") || says("too much recursion")) return ["java/lang/StackOverflowError", null];
  if (name === "TypeError" && says("null")) return ["java/lang/NullPointerException", null];
  if (name === "TypeError" && says("is not a function")) {
    return ["java/lang/IncompatibleClassChangeError", "An object lacks a method of the type that it is used as"];
  }
  if (name === "RangeError" && ["allocation", "length", "memory"].some(says)) {
    return ["java/lang/OutOfMemoryError", "Java heap space"];
  }
  return ["java/lang/InternalError", stack?.split("\n", 3).join("\n") ?? message];
}

export function isThrowable(thrown: unknown): thrown is JavaObject {
  return (thrown as JavaObject).$backtrace !== undefined;
}
