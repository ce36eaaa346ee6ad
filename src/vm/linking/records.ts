import { readInnerClasses } from "../../classfile/attributes.ts";
import { BOX_CLASSES } from "../model/library-contract.ts";
import { isReferenceType, type RuntimeField } from "../model/members.ts";
import { resolveField } from "../model/resolution.ts";
import type { RuntimeClass } from "../model/runtime-class.ts";
import type { Callable } from "../model/values.ts";
import { CodeUnit } from "../runtime/code-unit.ts";
import type { Runtime } from "../runtime/runtime.ts";
import { andThen } from "../runtime/threads/frames.ts";
import type { DynamicCallSite } from "./bootstraps.ts";
import { directCallee } from "./call-targets.ts";

const OBJECT = "Ljava/lang/Object;";

/** For one component: a call that may unwind, and a statement that works its `result` into `total`. */
interface Step {
  call: string;
  fold: string;
}

/** A record's `hashCode`, `equals` or `toString`. */
export function linkRecordMethod(runtime: Runtime, { caller, pool, name, argumentIndexes }: DynamicCallSite): Callable {
  const fields = argumentIndexes.slice(2).map((index) => resolveField(caller, pool.methodHandle(index), false));
  const unit = new CodeUnit();
  const callOn = (field: RuntimeField, holders: string[], method: string, result: string): string => {
    const isObject = isReferenceType(field.descriptor);
    const parameters = (isObject ? OBJECT : field.descriptor).repeat(holders.length);
    const owner = isObject ? "java/util/Objects" : BOX_CLASSES[field.descriptor];
    const target = runtime.calls.libraryMethod(owner, method, `(${parameters})${result}`);
    const keys = field.descriptor === "J" ? [field.key, field.highKey] : [field.key];
    const slots = holders.flatMap((holder) => keys.map((key) => `${holder}.${key}`));
    return `${directCallee(runtime, unit, target, runtime.initializer.isReady(target.owner))}(${slots})`;
  };
  if (name === "hashCode") {
    const fold = `total=${unit.refer(Math.imul)}(total,31)+result|0;`;
    return writeFold(
      unit,
      "total=0;",
      fields.map((field) => ({ call: callOn(field, ["a"], name, "I"), fold })),
      "total",
    );
  }
  if (name === "equals") {
    const steps = fields.map((field) =>
      isReferenceType(field.descriptor)
        ? { call: callOn(field, ["a", "b"], name, "Z"), fold: "if(result===0)return 0;" }
        : { call: callOn(field, ["a", "b"], "compare", "I"), fold: "if(result!==0)return 0;" },
    );
    return writeFold(unit, "if(b===null||b.type!==a.type)return 0;", steps, "1");
  }
  const steps = fields.map((field, index) => ({
    call: callOn(field, ["a"], "toString", "Ljava/lang/String;"),
    fold: `total+=${unit.refer(`${index > 0 ? ", " : ""}${field.name}=`)}+(result?.$text??"null");`,
  }));
  const start = `total=${unit.refer(`${simpleNameOf(caller)}[`)};`;
  return writeFold(unit, start, steps, `${unit.refer(runtime.strings.from)}(total+"]")`);
}

function writeFold(unit: CodeUnit, start: string, steps: readonly Step[], finish: string): Callable {
  const later = unit.refer(resumeLater);
  const cases = steps.map(
    ({ call, fold }, index) =>
      `if((result=${call})===void 0)return ${later}(run,a,b,${index + 1},total);case ${index + 1}:${fold}`,
  );
  return unit.evaluate(
    `(function run(a,b,step,total,result){switch(step){default:${start}${cases.join("")}}return ${finish}})`,
  );
}

function resumeLater(run: Callable, ...state: unknown[]): unknown {
  return andThen(undefined, (result) => run(...state, result));
}

function simpleNameOf({ classFile, name }: RuntimeClass): string {
  const inner = classFile && readInnerClasses(classFile).find((entry) => entry.name === name);
  return inner?.simpleName ?? name.slice(name.lastIndexOf("/") + 1);
}
