import { BOX_CLASSES } from "../model/library-contract.ts";
import { isReferenceType, type RuntimeMethod } from "../model/members.ts";
import type { InstanceConstructor, RuntimeClass } from "../model/runtime-class.ts";
import { type JavaObject, type JavaString, longResult, VOID } from "../model/values.ts";
import { newReferenceArray } from "./arrays.ts";
import type { Runtime } from "./runtime.ts";

interface BoxKind {
  Instance: InstanceConstructor;
  /** Whether `valueOf` gives the same box each time for a small value. */
  isShared: boolean;
  shared: unknown[];
}

/** Moves between slots and the boxed values of reflection. Nothing here unwinds. */
export class Boxes {
  private readonly factories = new Map<string, RuntimeMethod>();
  private readonly kinds = new Map<string, BoxKind>();
  private objectArray: RuntimeClass | undefined;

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
    const kind = this.kinds.get(descriptor) ?? this.addKind(descriptor);
    const number = value as number;
    if (kind.isShared && number >= -128 && number < 128 && (descriptor !== "J" || high === number >> 31)) {
      kind.shared[number + 128] ??= this.call(this.factoryOf(descriptor), descriptor === "J" ? [value, high] : [value]);
      return kind.shared[number + 128];
    }
    const boxed = new kind.Instance();
    boxed.$value = value;
    if (descriptor === "J") boxed.h$value = high;
    return boxed;
  }

  /** The reverse of `box`, in the form of a method's result. The box must be of exactly that type. */
  unbox(descriptor: string, boxed: unknown): unknown {
    if (descriptor === "V") return VOID;
    if (isReferenceType(descriptor)) return boxed;
    if (descriptor === "J") longResult.high = (boxed as JavaObject).h$value as number;
    return (boxed as JavaObject).$value;
  }

  boxAll(descriptors: readonly string[], slots: readonly unknown[], first: number): unknown {
    this.objectArray ??= this.runtime.boot.load("[Ljava/lang/Object;");
    const values = newReferenceArray(this.objectArray, descriptors.length);
    for (let index = 0, next = first; index < descriptors.length; index++) {
      const type = descriptors[index];
      values[index] = this.box(type, slots[next++], type === "J" ? (slots[next++] as number) : 0);
    }
    return values;
  }

  unboxAll(descriptors: readonly string[], values: readonly unknown[]): unknown[] {
    const slots: unknown[] = [];
    for (let index = 0; index < descriptors.length; index++) {
      slots.push(this.unbox(descriptors[index], values[index]));
      if (descriptors[index] === "J") slots.push(longResult.high);
    }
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

  private addKind(primitive: string): BoxKind {
    // The call initialises the class.
    const { type } = this.call(this.factoryOf(primitive), primitive === "J" ? [0, 0] : [0]) as JavaObject;
    const Instance = this.runtime.dispatch.constructorOf(type);
    const kind = { Instance, isShared: primitive !== "F" && primitive !== "D", shared: new Array(256) };
    this.kinds.set(primitive, kind);
    return kind;
  }

  private call(method: RuntimeMethod, slots: unknown[]): unknown {
    return this.runtime.scheduler.atomically(() => this.runtime.calls.entryOf(method).call(...slots));
  }
}
