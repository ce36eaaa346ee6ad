import type { Address } from "../host/foreign.ts";
import { JavaError } from "../model/java-error.ts";
import type { RuntimeField, RuntimeMethod } from "../model/members.ts";
import { methodTypeOf } from "../model/method-type.ts";
import { lookUpField, lookUpMethod } from "../model/resolution.ts";
import type { RuntimeClass } from "../model/runtime-class.ts";
import { placeOf } from "../runtime/statics.ts";
import { argumentForms, type NextArgument } from "./arguments.ts";
import { type FunctionTable, foreignType, type JniEnvironment, POINTER_SIZE, TYPE_ORDER } from "./environment.ts";

/** Where each family starts in the table. */
enum Slot {
  allocObject = 27,
  newObject = 28,
  getMethodId = 33,
  call = 34,
  callNonvirtual = 64,
  getFieldId = 94,
  getField = 95,
  setField = 104,
  getStaticMethodId = 113,
  callStatic = 114,
  getStaticFieldId = 144,
  getStaticField = 145,
  setStaticField = 154,
  registerNatives = 215,
}

/** The JNI functions that find and use fields, methods and constructors. */
export function memberFunctions(env: JniEnvironment): FunctionTable {
  const { runtime, handles } = env;
  const { calls, engine } = runtime;
  const table: FunctionTable = {};
  const initialized = (handle: Address): RuntimeClass => {
    env.complete(() => runtime.initializer.initialize(env.classAt(handle)));
    return env.classAt(handle);
  };
  const allocate = (type: Address): unknown => env.complete(() => calls.allocatorOf(env.classAt(type)).call());
  const methodId = (isStatic: boolean) => (type: Address, nameAt: Address, descriptorAt: Address) => {
    const [name, descriptor] = [env.readText(nameAt), env.readText(descriptorAt)];
    const owner = initialized(type);
    const method = name === "<init>" ? owner.declaredMethod(name, descriptor) : lookUpMethod(owner, name, descriptor);
    if (method?.isStatic !== isStatic) throw new JavaError("java/lang/NoSuchMethodError", name);
    return env.idOf(method);
  };
  const fieldId = (isStatic: boolean) => (type: Address, nameAt: Address, descriptorAt: Address) => {
    const name = env.readText(nameAt);
    const field = lookUpField(initialized(type), { name, descriptor: env.readText(descriptorAt) });
    if (field?.isStatic !== isStatic) throw new JavaError("java/lang/NoSuchFieldError", name);
    return env.idOf(field);
  };
  const invoke = (id: Address, receiver: unknown[], next: NextArgument, isVirtual: boolean): unknown => {
    const method = env.members[id - 1] as RuntimeMethod;
    const { parameters, result } = methodTypeOf(method.descriptor);
    const slots = [...receiver, ...parameters.flatMap((type) => env.toSlots(type, next(type)))];
    const call = (): unknown => (isVirtual ? calls.invokeVirtual(method, slots) : engine.invoke(method, slots));
    return env.fromSlots(result, env.complete(call));
  };
  const addCalls = (
    first: number,
    result: string,
    fixedCount: number,
    call: (fixed: Address[], next: NextArgument) => unknown,
  ): void => {
    for (const [offset, { signature, reader }] of argumentForms(env, fixedCount).entries()) {
      const body = (...values: number[]): unknown => call(values, reader(values.slice(fixedCount)));
      table[first + offset] = [result + "P".repeat(fixedCount) + signature, body];
    }
  };
  const getField = (target: Address, id: Address): unknown => {
    const field = env.members[id - 1] as RuntimeField;
    const { holder, key, highKey } = placeOf(field, handles.get(target), runtime.strings);
    return env.fromSlots(field.descriptor, holder[key], holder[highKey]);
  };
  const setField = (target: Address, id: Address, value: unknown): void => {
    const field = env.members[id - 1] as RuntimeField;
    const { holder, key, highKey } = placeOf(field, handles.get(target), runtime.strings);
    const [low, high] = env.toSlots(field.descriptor, value);
    holder[key] = low;
    if (high !== undefined) holder[highKey] = high;
  };

  table[Slot.getMethodId] = ["PPPP", methodId(false)];
  table[Slot.getStaticMethodId] = ["PPPP", methodId(true)];
  table[Slot.getFieldId] = ["PPPP", fieldId(false)];
  table[Slot.getStaticFieldId] = ["PPPP", fieldId(true)];
  table[Slot.allocObject] = ["PP", (type: Address) => handles.create(allocate(type))];
  table[Slot.registerNatives] = [
    "IPPI",
    (type: Address, entries: Address, count: number) => register(env, type, entries, count),
  ];
  addCalls(Slot.newObject, "P", 2, ([type, id], next) => {
    const made = allocate(type);
    invoke(id, [made], next, false);
    return handles.create(made);
  });
  for (const [index, type] of [...TYPE_ORDER].map(foreignType).entries()) {
    addCalls(Slot.call + 3 * index, type, 2, ([self, id], next) => invoke(id, [handles.get(self)], next, true));
    addCalls(Slot.callNonvirtual + 3 * index, type, 3, ([self, , id], next) =>
      invoke(id, [handles.get(self)], next, false),
    );
    addCalls(Slot.callStatic + 3 * index, type, 2, ([, id], next) => invoke(id, [], next, false));
    if (type === "V") continue;
    table[Slot.getField + index] = [`${type}PP`, getField];
    table[Slot.getStaticField + index] = [`${type}PP`, getField];
    table[Slot.setField + index] = [`VPP${type}`, setField];
    table[Slot.setStaticField + index] = [`VPP${type}`, setField];
  }
  return table;
}

// A JNINativeMethod is three pointers: name, descriptor, function.
function register(env: JniEnvironment, type: Address, entries: Address, count: number): number {
  for (let index = 0; index < count; index++) {
    const [name, descriptor, code] = [0, 1, 2].map((part) =>
      env.readPointer(entries + (3 * index + part) * POINTER_SIZE),
    );
    const method = env.classAt(type).declaredMethod(env.readText(name), env.readText(descriptor));
    if (!method) {
      env.pendingException = env.runtime.exceptions.create("java/lang/NoSuchMethodError", env.readText(name));
      return -1;
    }
    env.registered.set(method, code);
  }
  return 0;
}
