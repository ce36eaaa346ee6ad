import type { RuntimeClass } from "../model/runtime-class.ts";

/** `checks` and `name` are expressions for the VM's `Checks` and for the class. */
export function castStatement(checks: string, value: string, type: RuntimeClass, name: string): string {
  if (!type.superclass) return "";
  const quickTest = type.component ? `${value}.type!==${name}` : `${value}.${type.markerKey}!==true`;
  return `if(${value}!==null&&${quickTest})${checks}.cast(${value},${name});`;
}

/** Arrays are the engine's own objects, with none of our markers or methods. */
export function canHoldArray({ component, superclass, name }: RuntimeClass): boolean {
  return component !== undefined || !superclass || name === "java/lang/Cloneable" || name === "java/io/Serializable";
}
