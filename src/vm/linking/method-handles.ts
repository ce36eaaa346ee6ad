// Method handles are written in Java, over reflection (java.lang.invoke.Linkage). These functions box a call site's
// arguments on the way there. Each gives a Callable, or unwinds.

import type { ClassFile } from "../../classfile/class-file.ts";
import { type MemberRef, Tag } from "../../classfile/constant-pool.ts";
import { methodTypeOf } from "../classes/members.ts";
import type { RuntimeClass } from "../classes/runtime-class.ts";
import { andThen } from "../threads/frames.ts";
import type { Callable } from "../values.ts";
import type { Vm } from "../vm.ts";

const VAR_HANDLE = "java/lang/invoke/VarHandle";

/** JVMS 2.9.3. */
export function isSignaturePolymorphic({ owner, name }: MemberRef): boolean {
  if (owner === VAR_HANDLE) return /^(get|set|compareAnd|weakCompareAnd)(?!Class$)/.test(name);
  return owner === "java/lang/invoke/MethodHandle" && (name === "invoke" || name === "invokeExact");
}

export function linkHandleCall(vm: Vm, caller: RuntimeClass, index: number): unknown {
  const { owner, name, descriptor } = (caller.classFile as ClassFile).pool.memberRef(index);
  const { parameters, result } = methodTypeOf(descriptor);
  const [linkage, ...mode] = owner === VAR_HANDLE ? ["accessVariable", vm.strings.from(name)] : [name];
  return andThen(
    callLinkage(vm, "methodType", vm.mirrorOf(caller), vm.strings.from(descriptor)),
    (type): Callable =>
      (...slots) => {
        const boxed = callLinkage(vm, linkage, slots[0], type, vm.boxes.boxAll(parameters, slots, 1), ...mode);
        return andThen(boxed, (value) => vm.boxes.unbox(result, value));
      },
  );
}

export function linkCustomCallSite(vm: Vm, caller: RuntimeClass, index: number): unknown {
  const { parameters, result } = methodTypeOf((caller.classFile as ClassFile).pool.dynamic(index).descriptor);
  return andThen(
    callLinkage(vm, "callSite", vm.mirrorOf(caller), index),
    (site): Callable =>
      (...slots) => {
        const boxed = callLinkage(vm, "invokeSite", site, vm.boxes.boxAll(parameters, slots, 0));
        return andThen(boxed, (value) => vm.boxes.unbox(result, value));
      },
  );
}

export function linkLoadableConstant(vm: Vm, caller: RuntimeClass, index: number): unknown {
  const { pool } = caller.classFile as ClassFile;
  const descriptor = pool.tag(index) === Tag.Dynamic ? pool.dynamic(index).descriptor : "Ljava/lang/Object;";
  return andThen(
    callLinkage(vm, "constant", vm.mirrorOf(caller), index),
    (value): Callable =>
      () =>
        vm.boxes.unbox(descriptor, value),
  );
}

function callLinkage(vm: Vm, name: string, ...slots: unknown[]): unknown {
  const method = vm.boot.load("java/lang/invoke/Linkage").methods.find((each) => each.name === name);
  return method && vm.linker.entryOf(method).call(...slots);
}
