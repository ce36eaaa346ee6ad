import { SERIALIZED_LAMBDAS } from "../model/library-contract.ts";
import type { RuntimeClass } from "../model/runtime-class.ts";
import { defineSynthetic } from "../model/synthetic.ts";
import type { Callable, JavaObject } from "../model/values.ts";
import type { Runtime } from "../runtime/runtime.ts";

const WRITE_REPLACE = { name: "writeReplace", descriptor: "()Ljava/lang/Object;" };

export interface LambdaShape {
  caller: RuntimeClass;
  /** The descriptors of the values that an instance holds. */
  captured: readonly string[];
  interfaces: RuntimeClass[];
  /** Its methods have this name, and one of the descriptors each. */
  name: string;
  descriptors: readonly string[];
  /** Of a serializable lambda: what `SerializedLambdas.describe` takes. */
  form: readonly string[] | undefined;
}

let lambdaCount = 0;

/**
 * Makes a lambda's class, and returns the function that captures values in a new instance. `writeMethod` gets the
 * expressions, on `self`, for the slots of each captured value.
 */
export function defineLambda(
  runtime: Runtime,
  { caller, captured, interfaces, name, descriptors, form }: LambdaShape,
  writeMethod: (index: number, capturedSlots: readonly string[][]) => Callable,
): Callable {
  const type = defineSynthetic(caller.loader, {
    name: `${caller.name}$$Lambda$${++lambdaCount}`,
    superclass: runtime.boot.load("java/lang/Object"),
    interfaces,
    fields: captured.map((descriptor, index) => ({ name: `arg${index}`, descriptor })),
    methods: [...descriptors.map((descriptor) => ({ name, descriptor })), ...(form ? [WRITE_REPLACE] : [])],
  });
  const capturedSlots = type.fields.map(({ key, highKey, descriptor }) =>
    descriptor === "J" ? [`self.${key}`, `self.${highKey}`] : [`self.${key}`],
  );
  for (const [index, method] of type.methods.entries()) {
    method.code =
      index < descriptors.length ? writeMethod(index, capturedSlots) : replacer(runtime, caller, form ?? []);
  }
  return writeFactory(runtime, caller, type, capturedSlots.flat());
}

function replacer(runtime: Runtime, caller: RuntimeClass, form: readonly string[]): Callable {
  const { arrays, boot, boxes, calls, strings } = runtime;
  return (receiver) => {
    const self = receiver as JavaObject;
    const values = self.type.fields.map(({ descriptor, key, highKey }) =>
      boxes.box(descriptor, self[key], self[highKey] as number),
    );
    const describe = calls.entryOf(boot.load(SERIALIZED_LAMBDAS).methodsNamed("describe")[0]);
    return describe.call(runtime.mirrorOf(caller), strings.arrayFrom(form), arrays.from("[Ljava/lang/Object;", values));
  };
}

function writeFactory(runtime: Runtime, caller: RuntimeClass, type: RuntimeClass, places: readonly string[]): Callable {
  const Instance = runtime.dispatch.constructorOf(type);
  if (places.length === 0) {
    const sole = new Instance();
    return () => sole;
  }
  const unit = runtime.unitFor(caller);
  const parameters = places.map((_, index) => `c${index}`);
  const stores = places.map((place, index) => `${place}=c${index};`).join("");
  return unit.evaluate(`(function capture(${parameters}){var self=new ${unit.refer(Instance)};${stores}return self})`);
}
