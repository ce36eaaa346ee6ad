import { BOX_CLASSES } from "../model/library-contract.ts";
import { isReferenceType, type RuntimeMethod } from "../model/members.ts";
import { type JavaObject, type JavaString, longResult, VOID } from "../model/values.ts";
import type { Runtime } from "./runtime.ts";

/** Moves between slots and the boxed values of reflection. Nothing here unwinds. */
export class Boxes {
  private readonly factories = new Map<string, RuntimeMethod>();

  constructor(private readonly runtime: Runtime) {}

  /** The `valueOf` of the primitive's box. */
  factoryOf(primitive: string): RuntimeMethod {
    let factory = this.factories.get(primitive);
    if (!factory) {
      const box = BOX_CLASSES[primitive];
      factory = this.runtime.calls.libraryMethod(box, "valueOf", `(${primitive})L${box};`);
      this.factories.set(primitive, factory);
    }
    return factory;
  }

  /** A value of any type as an object; null for `void`. */
  box(descriptor: string, value: unknown, high = 0): unknown {
    if (descriptor === "V") return null;
    if (isReferenceType(descriptor)) return value;
    return this.call(this.factoryOf(descriptor), descriptor === "J" ? [value, high] : [value]);
  }

  /** The reverse of `box`, in the form of a method's result. The box must be of exactly that type. */
  unbox(descriptor: string, boxed: unknown): unknown {
    if (descriptor === "V") return VOID;
    if (isReferenceType(descriptor)) return boxed;
    if (descriptor === "J") longResult.high = (boxed as JavaObject).h$value as number;
    return (boxed as JavaObject).$value;
  }

  boxAll(descriptors: readonly string[], slots: readonly unknown[], first: number): unknown {
    let next = first;
    const values = descriptors.map((type) => this.box(type, slots[next++], type === "J" ? Number(slots[next++]) : 0));
    return this.runtime.arrays.from("[Ljava/lang/Object;", values);
  }

  unboxAll(descriptors: readonly string[], values: readonly unknown[]): unknown[] {
    const slots: unknown[] = [];
    descriptors.forEach((type, index) => {
      slots.push(this.unbox(type, values[index]));
      if (type === "J") slots.push(longResult.high);
    });
    return slots;
  }

  floatingText(primitive: string, value: number): string {
    const format = this.runtime.calls.libraryMethod(
      BOX_CLASSES[primitive],
      "toString",
      `(${primitive})Ljava/lang/String;`,
    );
    return (this.call(format, [value]) as JavaString).$text;
  }

  private call(method: RuntimeMethod, slots: unknown[]): unknown {
    return this.runtime.scheduler.atomically(() => this.runtime.calls.entryOf(method).call(...slots));
  }
}
