import { Tag } from "../../classfile/constant-pool.ts";
import type { Instruction } from "../../classfile/instructions.ts";
import { Op } from "../../classfile/opcodes.ts";
import { classAt } from "../linking/class-links.ts";
import { LongArray } from "../model/values.ts";
import {
  ARRAY_OVERHEAD_BYTES,
  LARGEST_INLINE_BYTES,
  longestArrayOf,
  newPrimitiveArray,
  newReferenceArray,
  PRIMITIVE_ARRAYS,
  primitiveArrayElement,
} from "../runtime/arrays.ts";
import { reserveLittle } from "../runtime/heap.ts";
import type { Emitter } from "./emitter.ts";
import { Need } from "./needs.ts";

// No element is ever `undefined`, so reading one is also the bounds check.

export function compileArrayLoad(out: Emitter, op: Op): void {
  const { stack } = out;
  const index = stack.popAtom().js;
  const array = stack.popAtom().js;
  out.node.indexesArray = true;
  const value = stack.newTemporary();
  const element = `${array}[${op === Op.laload ? `${index}*2` : index}]`;
  out.failIf(`(${value.js}=${element})===void 0`, `outOfBounds(${array},${index})`);
  if (op === Op.laload) stack.pushWide(value, stack.evaluate(`${array}[${index}*2+1]`));
  else if (op === Op.daload) stack.pushWide(value);
  else stack.push(value);
}

export function compileArrayStore(out: Emitter, op: Op): void {
  const { stack } = out;
  out.node.indexesArray = true;
  const upper = op === Op.lastore || op === Op.dastore ? stack.pop() : undefined;
  const value = op === Op.aastore ? stack.popAtom() : stack.pop();
  const index = stack.popAtom().js;
  const array = stack.popAtom().js;
  const element = `${array}[${op === Op.lastore ? `${index}*2` : index}]`;
  out.failIf(`${element}===void 0`, `outOfBounds(${array},${index})`);
  if (op === Op.aastore && value.js !== "null") out.emit(storeCheck(out, array, value.js));
  out.emit(`${element}=${value.js};`);
  if (op === Op.lastore) out.emit(`${array}[${index}*2+1]=${upper?.js};`);
}

function storeCheck(out: Emitter, array: string, value: string): string {
  const objectArray = out.need(Need.objectArray);
  const isUnsure = `${array}.type!==${objectArray}&&${value}!==null&&${value}.type!==${array}.type.component`;
  return `if(${isUnsure})${out.checks}.store(${array},${value});`;
}

export function compileArrayLength(out: Emitter): void {
  const array = out.stack.popAtom().js;
  out.stack.releaseOperands();
  out.mayHoldLongArray ??= namesLongArray(out);
  const halving = out.mayHoldLongArray ? `>>(${array} instanceof ${out.refer(LongArray)})` : "";
  out.stack.push(out.stack.evaluate(`${array}.length${halving}`));
}

/** A method can use a value as a `long[]` only if it names that type somewhere. */
function namesLongArray({ context, instructions, pool }: Emitter): boolean {
  const typeNamedBy = ({ op, operand }: Instruction): string => {
    if (op >= Op.getstatic && op <= Op.invokeinterface) return pool.memberDescriptor(operand);
    if (op === Op.newarray) return `[${primitiveArrayElement(operand)}`;
    if (op === Op.anewarray || op === Op.multianewarray || op === Op.checkcast) return pool.className(operand);
    const isDynamic = op === Op.invokedynamic || (op === Op.ldc && pool.tag(operand) === Tag.Dynamic);
    return isDynamic ? pool.dynamic(operand).descriptor : "";
  };
  return context.method.descriptor.includes("[J") || instructions.some((each) => typeNamedBy(each).includes("[J"));
}

export function compileNewArray(out: Emitter, { op, operand, extra }: Instruction): void {
  const { stack } = out;
  const type = op === Op.newarray ? undefined : out.uses(classAt(out.owner, operand));
  if (op === Op.multianewarray) {
    const lengths = Array.from({ length: extra }, () => stack.pop().js).reverse();
    pushNew(out, `${out.refer(out.runtime.arrays)}.createNested(${out.need(Need.type, operand)},[${lengths}])`);
    return;
  }
  const length = stack.popAtom();
  const most = longestArrayOf(type ? "L" : primitiveArrayElement(operand));
  if ((length.constant ?? -1) >>> 0 > most)
    out.emit(`if(${length.js}>>>0>${most})${out.checks}.impossibleSize(${length.js});`);
  if (type) {
    pushNew(out, `${out.refer(newReferenceArray)}(${out.need(Need.arrayType, operand)},${length.js})`);
    return;
  }
  const Kind = PRIMITIVE_ARRAYS[primitiveArrayElement(operand)];
  const scale = Kind === LongArray ? 2 : 1;
  const [elements, bytes] = [scale, scale * Kind.BYTES_PER_ELEMENT].map((factor) => `${length.js}*${factor}`);
  const isInline = (length.constant ?? Number.NaN) * scale * Kind.BYTES_PER_ELEMENT <= LARGEST_INLINE_BYTES;
  const kind = out.refer(Kind);
  if (isInline) out.emit(`${out.refer(reserveLittle)}(${ARRAY_OVERHEAD_BYTES + LARGEST_INLINE_BYTES});`);
  pushNew(out, isInline ? `new ${kind}(${elements})` : `${out.refer(newPrimitiveArray)}(${kind},${elements},${bytes})`);
}

function pushNew({ stack, node }: Emitter, expression: string): void {
  node.communicates = true;
  stack.releaseOperands();
  const array = stack.evaluate(expression);
  array.nonNull = true;
  stack.push(array);
}
