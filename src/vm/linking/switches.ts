import { Tag } from "../../classfile/constant-pool.ts";
import { parseMethodDescriptor } from "../../classfile/descriptor.ts";
import { BOX_CLASSES } from "../model/library-contract.ts";
import { isReferenceType } from "../model/members.ts";
import type { Callable, JavaObject, JavaString } from "../model/values.ts";
import type { Runtime } from "../runtime/runtime.ts";
import { bootstrapOf, type DynamicCallSite } from "./bootstraps.ts";

type Label = (value: JavaObject) => boolean;

const PRIMITIVES = new Map(Object.entries(BOX_CLASSES).map(([primitive, box]) => [box, primitive]));
const RANGES: Record<string, [least: number, beyond: number] | undefined> = {
  B: [-(2 ** 7), 2 ** 7],
  S: [-(2 ** 15), 2 ** 15],
  C: [0, 2 ** 16],
  I: [-(2 ** 31), 2 ** 31],
  J: [-(2 ** 63), 2 ** 63],
};

/** `typeSwitch` and `enumSwitch`: the index of the first label from `restart` on that matches; -1 for null. */
export function linkSwitch(runtime: Runtime, site: DynamicCallSite): Callable {
  const selector = parseMethodDescriptor(site.descriptor)?.parameters[0] ?? "Ljava/lang/Object;";
  const labels = site.argumentIndexes.map((index) => labelAt(runtime, site, selector, index));
  const search: Callable = (value, restart) => {
    if (value === null) return -1;
    let index = restart as number;
    while (index < labels.length && !labels[index](value as JavaObject)) index++;
    return index;
  };
  if (isReferenceType(selector)) return search;
  return (...slots) => search(runtime.boxes.box(selector, slots[0], slots[1] as number), slots.at(-1));
}

function labelAt(runtime: Runtime, site: DynamicCallSite, selector: string, index: number): Label {
  const { caller, pool, name } = site;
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
    case Tag.Long:
      return constantLabel("J", pool.long(index));
    case Tag.Float:
      return constantLabel("F", pool.float(index));
    case Tag.Double:
      return constantLabel("D", pool.double(index));
    default:
      return computedLabelAt(runtime, site, selector, index);
  }
}

/** What the constant pool has no plain form for, `javac` writes as a call of `ConstantBootstraps`. */
function computedLabelAt(runtime: Runtime, { caller, pool }: DynamicCallSite, selector: string, index: number): Label {
  const constant = pool.dynamic(index);
  const { handle, argumentIndexes } = bootstrapOf(caller, constant);
  if (handle.name === "primitiveClass") return primitiveLabel(constant.name, selector);
  if (handle.name === "getStaticFinal") return constantLabel("Z", constant.name === "TRUE" ? 1 : 0);
  // A qualified enum constant: EnumDesc.of(ClassDesc.of(className), constantName).
  const [, classDescription, constantName] = argumentIndexes;
  const className = pool.string(bootstrapOf(caller, pool.dynamic(classDescription)).argumentIndexes[1]);
  const type = caller.loader.load(className.replaceAll(".", "/"));
  const text = pool.string(constantName);
  return (value) => runtime.checks.isInstance(value, type) && nameOf(value) === text;
}

function constantLabel(primitive: string, constant: number | bigint): Label {
  return (value) => value.type.name === BOX_CLASSES[primitive] && Object.is(numberIn(value), constant);
}

/** A primitive or a box matches if it converts without loss. A wider selector must hold that very box. */
function primitiveLabel(primitive: string, selector: string): Label {
  const converts = !isReferenceType(selector) || PRIMITIVES.has(selector.slice(1, -1));
  return (value) => value.type.name === BOX_CLASSES[primitive] || (converts && isExact(numberIn(value), primitive));
}

function isExact(value: number | bigint, primitive: string): boolean {
  const range = RANGES[primitive];
  const number = Number(value);
  if (range) return Number.isInteger(number) && !Object.is(value, -0) && value >= range[0] && value < range[1];
  const converted = primitive === "F" ? Math.fround(number) : number;
  return typeof value === "bigint" ? BigInt(converted) === value : Object.is(converted, value);
}

function numberIn(box: JavaObject): number | bigint {
  const low = box.$value as number;
  return box.type.name === BOX_CLASSES.J ? (BigInt(box.h$value as number) << 32n) + BigInt(low >>> 0) : low;
}

function nameOf(constant: JavaObject): string {
  return (constant.$name as JavaString).$text;
}
