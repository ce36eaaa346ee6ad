// Method handles are written in Java, over reflection (java.lang.invoke.Linkage). These functions box a call site's
// arguments on the way there. Each gives a Callable, or unwinds.

import type { ClassFile } from "../../classfile/class-file.ts";
import { type MemberRef, Tag } from "../../classfile/constant-pool.ts";
import { methodTypeOf } from "../model/members.ts";
import type { RuntimeClass } from "../model/runtime-class.ts";
import type { Callable } from "../model/values.ts";
import type { Runtime } from "../runtime/runtime.ts";
import { andThen } from "../runtime/threads/frames.ts";

const VAR_HANDLE = "java/lang/invoke/VarHandle";

/** JVMS 2.9.3. */
export function isSignaturePolymorphic({ owner, name }: MemberRef): boolean {
  if (owner === VAR_HANDLE) return /^(get|set|compareAnd|weakCompareAnd)(?!Class$)/.test(name);
  return owner === "java/lang/invoke/MethodHandle" && (name === "invoke" || name === "invokeExact");
}

export function linkHandleCall(runtime: Runtime, caller: RuntimeClass, index: number): unknown {
  const { owner, name, descriptor } = (caller.classFile as ClassFile).pool.memberRef(index);
  const { parameters, result } = methodTypeOf(descriptor);
  const [linkage, ...mode] = owner === VAR_HANDLE ? ["accessVariable", runtime.strings.from(name)] : [name];
  return andThen(
    callLinkage(runtime, "methodType", runtime.mirrorOf(caller), runtime.strings.from(descriptor)),
    (type): Callable =>
      (...slots) => {
        const boxed = callLinkage(
          runtime,
          linkage,
          slots[0],
          type,
          runtime.boxes.boxAll(parameters, slots, 1),
          ...mode,
        );
        return andThen(boxed, (value) => runtime.boxes.unbox(result, value));
      },
  );
}

export function linkCustomCallSite(runtime: Runtime, caller: RuntimeClass, index: number): unknown {
  const { parameters, result } = methodTypeOf((caller.classFile as ClassFile).pool.dynamic(index).descriptor);
  return andThen(
    callLinkage(runtime, "callSite", runtime.mirrorOf(caller), index),
    (site): Callable =>
      (...slots) => {
        const boxed = callLinkage(runtime, "invokeSite", site, runtime.boxes.boxAll(parameters, slots, 0));
        return andThen(boxed, (value) => runtime.boxes.unbox(result, value));
      },
  );
}

export function linkLoadableConstant(runtime: Runtime, caller: RuntimeClass, index: number): unknown {
  const { pool } = caller.classFile as ClassFile;
  const descriptor = pool.tag(index) === Tag.Dynamic ? pool.dynamic(index).descriptor : "Ljava/lang/Object;";
  return andThen(
    callLinkage(runtime, "constant", runtime.mirrorOf(caller), index),
    (value): Callable =>
      () =>
        runtime.boxes.unbox(descriptor, value),
  );
}

function callLinkage(runtime: Runtime, name: string, ...slots: unknown[]): unknown {
  const method = runtime.boot.load("java/lang/invoke/Linkage").methods.find((each) => each.name === name);
  return method && runtime.calls.entryOf(method).call(...slots);
}
