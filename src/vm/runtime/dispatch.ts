import { Access } from "../../classfile/class-file.ts";
import { incompatible } from "../model/java-error.ts";
import { isReferenceType, type RuntimeMethod } from "../model/members.ts";
import { isPackagePrivate, lookUpMethod, selectMethod } from "../model/resolution.ts";
import type { InstanceConstructor, RuntimeClass } from "../model/runtime-class.ts";
import type { Callable, JavaObject } from "../model/values.ts";
import { CodeUnit } from "./code-unit.ts";
import { reserveLittle } from "./heap.ts";
import type { Runtime } from "./runtime.ts";

const NOT_DISPATCHED = Access.static | Access.private | Access.final;
const WORD_BYTES = 8;
const HEADER_WORDS = 3;

/**
 * Gives objects their shape:
 *
 *     instance ─► prototype ─► dispatch table ─► the superclass's dispatch table ─► ...
 *     fields      `type`, and  stubs and type markers;
 *                 methods that never changes
 *                 are hot
 *
 * A stub selects the method, and once that is compiled adds it to the receiver's prototype. Since no property is
 * ever replaced, the engine treats each as a constant and inlines it.
 */
export class Dispatch {
  private readonly keys = new Map<string, string>();
  /** Of package-private methods, by their class. Nothing here may keep a class alive. */
  private readonly scopedKeys = new WeakMap<RuntimeClass, Map<string, string>>();
  private keyCount = 0;

  constructor(private readonly runtime: Runtime) {}

  /** The property through which a method and all that override it are called. */
  keyOf(method: RuntimeMethod): string {
    let { keys } = this;
    if (isPackagePrivate(method.accessFlags)) {
      keys = this.scopedKeys.get(method.owner) ?? new Map();
      this.scopedKeys.set(method.owner, keys);
    }
    const signature = method.name + method.descriptor;
    let key = keys.get(signature);
    if (!key) {
      key = `m${this.keyCount++}`;
      keys.set(signature, key);
    }
    return key;
  }

  /** The method that a virtual call of `resolved` runs. */
  select(receiver: RuntimeClass, resolved: RuntimeMethod): RuntimeMethod {
    let method = receiver.selections.get(resolved);
    if (!method) {
      // Compiled code calls by signature alone, so `resolved` need not be the receiver's own.
      if (!resolved.owner.isAssignableFrom(receiver) && !lookUpMethod(receiver, resolved.name, resolved.descriptor)) {
        throw incompatible(
          `Class ${receiver.javaName} does not implement the requested interface ${resolved.owner.javaName}`,
        );
      }
      method = selectMethod(receiver, resolved);
      receiver.selections.set(resolved, method);
    }
    return method;
  }

  constructorOf(type: RuntimeClass): InstanceConstructor {
    if (type.Instance) return type.Instance;
    const unit = new CodeUnit();
    const fields = type.instanceFields;
    let body = `${unit.refer(reserveLittle)}(${(HEADER_WORDS + fields.length) * WORD_BYTES});`;
    for (const field of fields) {
      body += `this.${field.key}=${isReferenceType(field.descriptor) ? "null" : "0"};`;
      if (field.descriptor === "J") body += `this.${field.highKey}=0;`;
    }
    const Instance = unit.evaluate<InstanceConstructor>(`(function ${CodeUnit.label(type.name)}(){${body}})`);
    Instance.prototype = Object.create(this.tableOf(type));
    Instance.prototype.type = type;
    type.Instance = Instance;
    return Instance;
  }

  private tableOf(type: RuntimeClass): object {
    if (type.dispatchTable) return type.dispatchTable;
    const { superclass } = type;
    const table = Object.create(superclass ? this.tableOf(superclass) : null);
    for (const supertype of type.supertypes) {
      if (superclass?.supertypes.has(supertype)) continue;
      table[supertype.markerKey] = true;
      // Calls that name a final class or method are bound directly.
      if (supertype.accessFlags & Access.final) continue;
      for (const method of supertype.methods) {
        if (method.accessFlags & NOT_DISPATCHED || method.name[0] === "<") continue;
        const key = this.keyOf(method);
        if (table[key] === undefined) table[key] = this.stubFor(method, key);
      }
    }
    type.dispatchTable = table;
    return table;
  }

  private stubFor(method: RuntimeMethod, key: string): Callable {
    return (...slots) => this.bindAndCall(method, key, slots);
  }

  private bindAndCall(resolved: RuntimeMethod, key: string, slots: unknown[]): unknown {
    const receiver = slots[0] as JavaObject;
    const method = this.select(receiver.type, resolved);
    if (method.code) Object.getPrototypeOf(receiver)[key] = method.code;
    return this.runtime.engine.invoke(method, slots);
  }
}
