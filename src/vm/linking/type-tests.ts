import type { RuntimeClass } from "../model/runtime-class.ts";
import type { CodeUnit } from "../runtime/code-unit.ts";
import type { Runtime } from "../runtime/runtime.ts";

export function castStatement(runtime: Runtime, unit: CodeUnit, value: string, type: RuntimeClass): string {
  if (!type.superclass) return "";
  const quickTest = type.component ? `${value}.type!==${unit.refer(type)}` : `${value}.${type.markerKey}!==true`;
  return `if(${value}!==null&&${quickTest})${unit.refer(runtime.checks)}.cast(${value},${unit.refer(type)});`;
}

/** A condition on a value that is not null. */
export function instanceTest(runtime: Runtime, unit: CodeUnit, value: string, type: RuntimeClass): string {
  if (!canHoldArray(type)) return `${value}.${type.markerKey}===true`;
  return `${unit.refer(runtime.checks)}.isInstance(${value},${unit.refer(type)})`;
}

/** Arrays are the engine's own objects, with none of our markers or methods. */
export function canHoldArray({ component, superclass, name }: RuntimeClass): boolean {
  return component !== undefined || !superclass || name === "java/lang/Cloneable" || name === "java/io/Serializable";
}
