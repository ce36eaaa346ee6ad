import { Tag } from "../../classfile/constant-pool.ts";
import type { Callable, JavaObject, JavaString } from "../model/values.ts";
import type { Runtime } from "../runtime/runtime.ts";
import type { DynamicCallSite } from "./bootstraps.ts";
import { bootstrapOf } from "./bootstraps.ts";

type Label = (value: JavaObject) => boolean;

/** `typeSwitch` and `enumSwitch`: the index of the first label from `restart` on that matches; -1 for null. */
export function linkSwitch(runtime: Runtime, site: DynamicCallSite): Callable {
  const labels = site.argumentIndexes.map((index) => labelAt(runtime, site, index));
  return (value, restart) => {
    if (value === null) return -1;
    let index = restart as number;
    while (index < labels.length && !labels[index](value as JavaObject)) index++;
    return index;
  };
}

function labelAt(runtime: Runtime, { caller, pool, name }: DynamicCallSite, index: number): Label {
  const nameOf = (constant: JavaObject): string => (constant.$name as JavaString).$text;
  switch (pool.tag(index)) {
    case Tag.Class: {
      const type = caller.loader.load(pool.className(index));
      return (value) => runtime.checks.isInstance(value, type);
    }
    case Tag.String: {
      const text = pool.string(index);
      return name === "enumSwitch" ? (value) => nameOf(value) === text : (value) => value.$text === text;
    }
    case Tag.Integer: {
      const number = pool.integer(index);
      return (value) => value.$value === number && value.type.loader === runtime.boot;
    }
    default: {
      // A qualified enum constant: EnumDesc.of(ClassDesc.of(className), constantName), as computed constants.
      const argumentsOf = (at: number): number[] => bootstrapOf(caller, pool.dynamic(at)).argumentIndexes;
      const [, classDescription, constantName] = argumentsOf(index);
      const type = caller.loader.load(pool.string(argumentsOf(classDescription)[1]).replaceAll(".", "/"));
      const text = pool.string(constantName);
      return (value) => runtime.checks.isInstance(value, type) && nameOf(value) === text;
    }
  }
}
