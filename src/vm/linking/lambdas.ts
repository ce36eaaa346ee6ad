import { type MethodHandleRef, ReferenceKind } from "../../classfile/constant-pool.ts";
import { Op } from "../../classfile/opcodes.ts";
import { methodTypeOf } from "../model/method-type.ts";
import type { RuntimeClass } from "../model/runtime-class.ts";
import { type Callable, longResult } from "../model/values.ts";
import type { Runtime } from "../runtime/runtime.ts";
import { andThen } from "../runtime/threads/frames.ts";
import type { DynamicCallSite } from "./bootstraps.ts";
import { calleeOf, resolveCall } from "./call-targets.ts";
import { Converter, callAgain, parameterSlots } from "./conversions.ts";
import { defineLambda } from "./lambda-classes.ts";

// The flags of LambdaMetafactory.altMetafactory.
const SERIALIZABLE = 1;
const MARKERS = 2;
const BRIDGES = 4;

/** Makes the lambda's class, and returns the function that captures values in a new instance. */
export function linkLambda(runtime: Runtime, site: DynamicCallSite): Callable {
  const { caller, pool, argumentIndexes } = site;
  const { parameters: captured, result } = methodTypeOf(site.descriptor);
  const interfaces = [caller.loader.loadType(result)];
  const descriptors = [pool.methodType(argumentIndexes[0])];
  const extras = argumentIndexes.slice(3);
  const flags = extras.length > 0 ? pool.integer(extras.shift() as number) : 0;
  const counted = (): number[] => extras.splice(0, pool.integer(extras.shift() as number));
  if (flags & MARKERS) interfaces.push(...counted().map((index) => caller.loader.load(pool.className(index))));
  if (flags & BRIDGES) descriptors.push(...counted().map((index) => pool.methodType(index)));
  if (flags & SERIALIZABLE) interfaces.push(runtime.boot.load("java/io/Serializable"));
  const form = flags & SERIALIZABLE ? serialFormOf(site, interfaces[0]) : undefined;
  return defineLambda(
    runtime,
    { caller, name: site.name, captured, interfaces, descriptors, form },
    (index, capturedSlots) => writeMethod(runtime, site, descriptors[index], capturedSlots),
  );
}

function serialFormOf({ pool, name, argumentIndexes }: DynamicCallSite, type: RuntimeClass): string[] {
  const [erased, body, instantiated] = argumentIndexes;
  const { kind, owner, name: method, descriptor } = pool.methodHandle(body);
  return [
    type.name,
    name,
    pool.methodType(erased),
    `${kind}`,
    owner,
    method,
    descriptor,
    pool.methodType(instantiated),
  ];
}

function writeMethod(
  runtime: Runtime,
  site: DynamicCallSite,
  descriptor: string,
  capturedSlots: readonly string[][],
): Callable {
  const { caller, pool, argumentIndexes } = site;
  const handle = pool.methodHandle(argumentIndexes[1]);
  const erased = methodTypeOf(descriptor);
  const instantiated = methodTypeOf(pool.methodType(argumentIndexes[2]));
  const implementation = methodTypeOf(handle.descriptor);
  const target = resolveCall(caller, opcodeOf(handle), handle);
  const constructs = handle.kind === ReferenceKind.newInvokeSpecial;
  const hasReceiver = !constructs && handle.kind !== ReferenceKind.invokeStatic;
  const wanted = hasReceiver ? [target.named.descriptor, ...implementation.parameters] : implementation.parameters;
  const unit = runtime.unitFor(caller);
  const converter = new Converter(runtime, unit, caller.loader);
  const given = parameterSlots(erased.parameters);
  const converted = given.flatMap((names, index) => {
    const actual = instantiated.parameters[index];
    if (actual !== erased.parameters[index]) converter.cast(names[0], actual);
    return converter.convert(names, actual, wanted[capturedSlots.length + index]);
  });
  const slots = [...(constructs ? ["made"] : []), ...capturedSlots.flat(), ...converted];
  const parameters = ["self", ...given.flat()];
  let body = converter.takeStatements();
  if (hasReceiver && target.isDirect) body += `if(${slots[0]}===null)${unit.refer(runtime.checks)}.nullArgument();`;
  const call = `${calleeOf(runtime, unit, target, slots[0], target.method.owner.initialized)}(${slots})`;
  if (constructs) {
    body += `var made=${unit.refer(runtime.calls.allocatorOf(target.named))}.call();`;
    body += `if(made===void 0)return ${unit.refer(callAgain)}(run,[${parameters}]);`;
    body += `return ${call}===void 0?${unit.refer(returnLater)}(made):made`;
  } else {
    const finish = writeResultConversion(runtime, caller, implementation.result, erased.result);
    body += finish
      ? `var result=${call};return result===void 0?${unit.refer(andThen)}(result,${unit.refer(finish)}):${unit.refer(finish)}(result)`
      : `return ${call}`;
  }
  return unit.evaluate(`(function run(${parameters}){${body}})`);
}

function writeResultConversion(runtime: Runtime, caller: RuntimeClass, from: string, to: string): Callable | undefined {
  if (from === to || to === "V" || (to === "Ljava/lang/Object;" && from.length > 1)) return undefined;
  const unit = runtime.unitFor(caller);
  const converter = new Converter(runtime, unit, caller.loader);
  const register = `${unit.refer(longResult)}.high`;
  const [value, high] = converter.convert(from === "J" ? ["result", register] : ["result"], from, to, true);
  const body = `${converter.takeStatements()}${high ? `${register}=${high};` : ""}return ${value}`;
  return unit.evaluate(`(function convert(result){${body}})`);
}

function opcodeOf({ kind }: MethodHandleRef): Op {
  if (kind === ReferenceKind.invokeStatic) return Op.invokestatic;
  return kind === ReferenceKind.invokeSpecial || kind === ReferenceKind.newInvokeSpecial
    ? Op.invokespecial
    : Op.invokevirtual;
}

function returnLater(value: unknown): unknown {
  return andThen(undefined, () => value);
}
