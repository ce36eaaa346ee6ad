// Everything that a compiled method takes from the running program, as a number that means the same in the next run.
// Meeting those needs again is all that it takes to use the method's code there.

import { Op } from "../../classfile/opcodes.ts";
import { bootstrapOf } from "../linking/bootstraps.ts";
import { type CallTarget, onArrays } from "../linking/call-targets.ts";
import { callAt, classAt, fieldAt, objectConstantAt } from "../linking/class-links.ts";
import { fixedTexts } from "../linking/concatenation.ts";
import { callAgain } from "../linking/conversions.ts";
import { Kind, methodTypeOf } from "../model/method-type.ts";
import type { RuntimeClass } from "../model/runtime-class.ts";
import { LongArray, longResult } from "../model/values.ts";
import { newPrimitiveArray, newReferenceArray, PRIMITIVE_ARRAYS } from "../runtime/arrays.ts";
import { reserveLittle } from "../runtime/heap.ts";
import * as long from "../runtime/long.ts";
import type { Runtime } from "../runtime/runtime.ts";
import { cellOf } from "../runtime/statics.ts";
import { saveFrame } from "../runtime/threads/frames.ts";
import type { MethodContext } from "./emitter.ts";

/** Up to `mirror` they take no operand but `helper`'s place in `helpersOf`. The rest take an index in the constant pool. */
export enum Need {
  helper,
  context,
  ownCode,
  objectArray,
  /** Holds while the program has one thread. */
  isAlone,
  mirror,

  type,
  arrayType,
  /** Holds once the class needs no check. */
  readyConstructor,
  allocator,
  objectConstant,
  computedConstant,

  fieldOwner,
  /** Holds once the static field's class needs no check. */
  fieldIsReady,
  cell,
  /** These hold once the final static field has its value, and that is not null. */
  settledValue,
  settledHigh,

  // The operand of these is `callOperand`.
  /** Holds once the method is compiled. */
  code,
  entry,
  initializingEntry,
  /** Holds once the static method's class needs no check. */
  calleeIsReady,
  neverUnwinds,
  dispatchKey,
  onArrays,

  /** The operand is the pc. */
  callSite,
  /** The operand is the index, plus 65,536 for each text before this one. */
  fixedText,
}

const NEED_COUNT = 32;
const INDEX_COUNT = 0x10000;

export function needNumber(need: Need, operand: number): number {
  return operand * NEED_COUNT + need;
}

export function withIndex(rest: number, index: number): number {
  return rest * INDEX_COUNT + index;
}

const helperLists = new WeakMap<Runtime, unknown[]>();

/** What any generated code may refer to. */
export function helpersOf(runtime: Runtime): readonly unknown[] {
  let helpers = helperLists.get(runtime);
  if (!helpers) {
    const { arrays, boxes, checks, exceptions, faults, initializer, monitors, scheduler, strings } = runtime;
    const { abs, ceil, floor, fround, imul, max, min, sqrt } = Math;
    helpers = [
      ...[saveFrame, checks, faults, scheduler.mode, scheduler, reserveLittle, longResult, LongArray, exceptions.raise],
      ...[exceptions.from, initializer.initialize, monitors, strings.from, newReferenceArray, newPrimitiveArray],
      ...[callAgain, arrays, boxes, abs, ceil, floor, fround, imul, max, min, sqrt, String.fromCharCode],
      ...Object.values(PRIMITIVE_ARRAYS),
      ...Object.values(long),
    ];
    helperLists.set(runtime, helpers);
  }
  return helpers;
}

/** The value that meets a need, or undefined if there is none as things stand. Resolving may throw. */
export function meet(context: MethodContext, number: number): unknown {
  const need: Need = number % NEED_COUNT;
  const operand = (number - need) / NEED_COUNT;
  const { runtime, method, body } = context;
  const { owner } = method;
  if (need >= Need.code && need <= Need.onArrays) return meetForCall(context, need, operand);
  if (need >= Need.fieldOwner && need <= Need.settledHigh) return meetForStatic(context, need, operand);
  switch (need) {
    case Need.helper:
      return helpersOf(runtime)[operand];
    case Need.context:
      return context;
    case Need.ownCode:
      return context.code;
    case Need.objectArray:
      return runtime.boot.load("[Ljava/lang/Object;");
    case Need.isAlone:
      return runtime.scheduler.mode.concurrent ? undefined : true;
    case Need.mirror:
      return runtime.mirrorOf(owner);
    case Need.type:
      return classAt(owner, operand);
    case Need.arrayType:
      return owner.loader.arrayOf(classAt(owner, operand));
    case Need.readyConstructor:
      return whenReady(context, classAt(owner, operand)) && runtime.dispatch.constructorOf(classAt(owner, operand));
    case Need.allocator:
      return runtime.calls.allocatorOf(classAt(owner, operand));
    case Need.objectConstant:
      return objectConstantAt(runtime, owner, operand);
    case Need.computedConstant:
      return context.dynamicLinker.constantAt(owner, operand);
    case Need.callSite: {
      const { bytecode } = body.code;
      return context.dynamicLinker.callSiteAt(method, operand, (bytecode[operand + 1] << 8) | bytecode[operand + 2]);
    }
    default: {
      const site = body.pool.dynamic(operand % INDEX_COUNT);
      const count = methodTypeOf(site.descriptor).parameters.length;
      return fixedTexts(body.pool, bootstrapOf(owner, site), count)[Math.floor(operand / INDEX_COUNT)];
    }
  }
}

function whenReady({ runtime, method }: MethodContext, type: RuntimeClass): true | undefined {
  return runtime.initializer.isReadyFor(method.owner, type) || undefined;
}

function meetForStatic(context: MethodContext, need: Need, index: number): unknown {
  const field = fieldAt(context.method.owner, index, true);
  if (need === Need.fieldOwner) return field.owner;
  if (need === Need.fieldIsReady) return whenReady(context, field.owner);
  const cell = cellOf(field, context.runtime.strings);
  if (need === Need.cell) return cell;
  if (!field.owner.initialized) return undefined;
  return need === Need.settledHigh && field.kind === Kind.long ? cell.high : (cell.value ?? undefined);
}

export function callOperand(op: Op, index: number): number {
  return withIndex(op - Op.invokevirtual, index);
}

function meetForCall(context: MethodContext, need: Need, operand: number): unknown {
  const { runtime, dynamicLinker } = context;
  const link = callAt(dynamicLinker, context.method.owner, Op.invokevirtual + (operand >> 16), operand % INDEX_COUNT);
  if (link.entry) return link.entry;
  const { method } = link.target as CallTarget;
  switch (need) {
    case Need.code:
      return runtime.engine.restore(method);
    case Need.calleeIsReady:
      return whenReady(context, method.owner);
    case Need.neverUnwinds:
      return method.neverUnwinds || undefined;
    case Need.dispatchKey:
      return runtime.dispatch.keyOf(method);
    case Need.onArrays:
      return onArrays(runtime, method);
    default:
      return runtime.calls.entryOf(method, need === Need.entry);
  }
}
