// Method handles are written in Java (java.lang.invoke.Linkage), and give the code that a call site runs. Each function
// here gives a Callable, or unwinds.

import type { ClassFile } from "../../classfile/class-file.ts";
import { type MemberRef, Tag } from "../../classfile/constant-pool.ts";
import type { Entry } from "../model/entry.ts";
import { LINKAGE } from "../model/library-contract.ts";
import { methodTypeOf } from "../model/method-type.ts";
import type { RuntimeClass } from "../model/runtime-class.ts";
import type { Callable, JavaObject } from "../model/values.ts";
import { CodeUnit } from "../runtime/code-unit.ts";
import type { Runtime } from "../runtime/runtime.ts";
import { andThen } from "../runtime/threads/frames.ts";
import { parameterSlots } from "./conversions.ts";

const VAR_HANDLE = "java/lang/invoke/VarHandle";

/** JVMS 2.9.3. */
export function isSignaturePolymorphic({ owner, name }: MemberRef): boolean {
  if (owner === VAR_HANDLE) return /^(get|set|compareAnd|weakCompareAnd)(?!Class$)/.test(name);
  return owner === "java/lang/invoke/MethodHandle" && (name === "invoke" || name === "invokeExact");
}

export function linkHandleCall(runtime: Runtime, caller: RuntimeClass, index: number): unknown {
  const { owner, name, descriptor } = (caller.classFile as ClassFile).pool.memberRef(index);
  const mode = runtime.strings.from(name);
  const findCode = linkage(runtime, owner === VAR_HANDLE ? "accessVariable" : name);
  return andThen(
    linkage(runtime, "methodType").call(runtime.mirrorOf(caller), runtime.strings.from(descriptor)),
    (type) => writeSite(descriptor, (handle) => findCode.call(handle, type, ...(owner === VAR_HANDLE ? [mode] : []))),
  );
}

export function linkCustomCallSite(runtime: Runtime, caller: RuntimeClass, index: number): unknown {
  const { descriptor } = (caller.classFile as ClassFile).pool.dynamic(index);
  const findCode = linkage(runtime, "codeOf");
  return andThen(linkage(runtime, "callSite").call(runtime.mirrorOf(caller), index), (site) =>
    writeSite(descriptor, (handle) => findCode.call(handle), site as JavaObject),
  );
}

/** Calls a handle, which is the first argument or else the target of `site`. It keeps the code of the last one. */
function writeSite(descriptor: string, findCode: (handle: unknown) => unknown, site?: JavaObject): Callable {
  const last: { handle?: unknown; code?: Callable } = { handle: undefined, code: undefined };
  const switchTo = (handle: unknown, slots: unknown[]): unknown =>
    andThen(findCode(handle), (code) => {
      last.handle = handle;
      last.code = code as Callable;
      return (code as Callable)(...slots);
    });
  const unit = new CodeUnit();
  const slots = parameterSlots(methodTypeOf(descriptor).parameters).flat();
  const handle = site ? `${unit.refer(site)}.$target` : "handle";
  const [known, miss] = [unit.refer(last), unit.refer(switchTo)];
  const body = `return ${handle}===${known}.handle?${known}.code(${slots}):${miss}(${handle},[${slots}])`;
  return unit.evaluate(`(function invoke(${site ? slots : ["handle", ...slots]}){${body}})`);
}

export function linkLoadableConstant(runtime: Runtime, caller: RuntimeClass, index: number): unknown {
  const { pool } = caller.classFile as ClassFile;
  const descriptor = pool.tag(index) === Tag.Dynamic ? pool.dynamic(index).descriptor : "Ljava/lang/Object;";
  return andThen(
    linkage(runtime, "constant").call(runtime.mirrorOf(caller), index),
    (value): Callable =>
      () =>
        runtime.boxes.unbox(descriptor, value),
  );
}

export function linkage(runtime: Runtime, name: string): Entry {
  return runtime.calls.entryOf(runtime.boot.load(LINKAGE).methodsNamed(name)[0]);
}
