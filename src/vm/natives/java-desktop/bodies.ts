import { NATIVES_SUFFIX } from "../../model/library-contract.ts";
import type { RuntimeMethod } from "../../model/members.ts";
import { type Callable, VOID } from "../../model/values.ts";
import type { Runtime } from "../../runtime/runtime.ts";

const OF_DESKTOP = /^(java\/awt|sun\/(awt|font|java2d)|com\/sun\/(imageio|media))\//;

/** Such a native only lets machine code look up fields and methods ahead of time. */
export function looksUpIds(owner: string, method: string): boolean {
  return OF_DESKTOP.test(owner) && /^init\w*IDs$/.test(method);
}

/** A native of `java.desktop` is a static method of ours, in Java, which gets the receiver first. */
export function toolkitBodyOf({ boot, calls }: Runtime, method: RuntimeMethod): Callable | undefined {
  const { owner, name, descriptor, isStatic } = method;
  if (owner.loader !== boot || !OF_DESKTOP.test(owner.name)) return undefined;
  if (looksUpIds(owner.name, name)) return () => VOID;
  const wanted = isStatic ? descriptor : `(${owner.descriptor}${descriptor.slice(1)}`;
  const body = boot.find(owner.name + NATIVES_SUFFIX)?.declaredMethod(name, wanted);
  const entry = body && calls.entryOf(body);
  return entry && ((...slots) => entry.call(...slots));
}
