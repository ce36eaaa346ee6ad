import { readText } from "../../../classfile/attributes.ts";
import { describeNullUse, isInvoke } from "../../model/bytecode/null-messages.ts";
import type { JavaObject } from "../../model/values.ts";
import type { Runtime } from "../../runtime/runtime.ts";
import { aroseInJava, type Backtrace, type CallSite } from "../../runtime/stack-traces.ts";
import type { NativeMethods } from "../native.ts";

export function throwableNatives({ exceptions }: Runtime): NativeMethods {
  return { captureBacktrace: () => exceptions.captureBacktrace() };
}

export function nullPointerNatives(runtime: Runtime): NativeMethods {
  return {
    describe(fault: Backtrace) {
      const [call] = runtime.stackTraces.decode(fault);
      // The library's variables mean nothing to a program's author.
      if (!call || call.body.method.owner.loader === runtime.boot) return null;
      const { body, pc } = call;
      const isFromCallee = fault.origin?.name === "TypeError" && !aroseInJava(fault.origin);
      return isFromCallee && isInvoke(body.instructions[body.indexAt(pc)].op) ? null : describeNullUse(body, pc);
    },
  };
}

export function callStackNatives(runtime: Runtime): NativeMethods {
  const describe = ({ body, pc }: CallSite): (string | null)[] => {
    const { owner, name } = body.method;
    const { classFile } = body;
    return [owner.javaName, name, readText(classFile, classFile, "SourceFile") ?? null, `${body.lineAt(pc)}`];
  };
  return {
    describe(backtrace: Backtrace, exception: JavaObject | null) {
      const calls = runtime.stackTraces.decode(backtrace);
      const isMakingException = ({ body: { method } }: CallSite): boolean =>
        (method.name === "<init>" || method.name === "fillInStackTrace") &&
        exception?.type.supertypes.has(method.owner) === true;
      while (calls.length > 0 && isMakingException(calls[0])) calls.shift();
      // The launcher, and the reflection that it calls `main` through, are no part of the program.
      const isLauncher = (prefix: string): boolean => calls.at(-1)?.body.method.owner.name.startsWith(prefix) === true;
      if (isLauncher("evemaker/launch/"))
        while (isLauncher("evemaker/launch/") || isLauncher("java/lang/reflect/")) calls.pop();
      return calls.flatMap(describe);
    },
    classes() {
      const calls = runtime.stackTraces.decode(runtime.stackTraces.capture());
      return runtime.arrays.from(
        "[Ljava/lang/Class;",
        calls.map(({ body }) => runtime.mirrorOf(body.method.owner)),
      );
    },
  };
}
