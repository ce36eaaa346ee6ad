import { readText } from "../../../classfile/attributes.ts";
import type { ClassFile } from "../../../classfile/class-file.ts";
import { Backtrace, type CallSite } from "../../runtime/stack-traces.ts";
import type { JavaObject } from "../../values.ts";
import type { Vm } from "../../vm.ts";
import type { NativeMethods } from "../native.ts";

export function throwableNatives({ scheduler }: Vm): NativeMethods {
  return { captureBacktrace: () => new Backtrace(new Error(), scheduler.current.top) };
}

export function callStackNatives(vm: Vm): NativeMethods {
  const describe = ({ compiled, pc }: CallSite): (string | null)[] => {
    const { owner, name } = compiled.method;
    const classFile = owner.classFile as ClassFile;
    return [owner.javaName, name, readText(classFile, classFile, "SourceFile") ?? null, `${compiled.lineAt(pc)}`];
  };
  return {
    describe(backtrace: Backtrace, exception: JavaObject | null) {
      const calls = vm.stackTraces.decode(backtrace);
      const isMakingException = ({ compiled: { method } }: CallSite): boolean =>
        (method.name === "<init>" || method.name === "fillInStackTrace") &&
        exception?.type.supertypes.has(method.owner) === true;
      while (calls.length > 0 && isMakingException(calls[0])) calls.shift();
      // The launcher, and the reflection that it calls `main` through, are no part of the program.
      const isLauncher = (prefix: string): boolean =>
        calls.at(-1)?.compiled.method.owner.name.startsWith(prefix) === true;
      if (isLauncher("evemaker/launch/"))
        while (isLauncher("evemaker/launch/") || isLauncher("java/lang/reflect/")) calls.pop();
      return calls.flatMap(describe);
    },
    classes() {
      const calls = vm.stackTraces.decode(new Backtrace(new Error(), vm.scheduler.current.top));
      return vm.arrays.from(
        "[Ljava/lang/Class;",
        calls.map(({ compiled }) => vm.mirrorOf(compiled.method.owner)),
      );
    },
  };
}
