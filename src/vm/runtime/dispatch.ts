import { Access } from "../../classfile/class-file.ts";
import { incompatible } from "../model/java-error.ts";
import { isReferenceType, type RuntimeMethod } from "../model/members.ts";
import { isPackagePrivate, lookUpMethod, selectMethod } from "../model/resolution.ts";
import type { InstanceConstructor, RuntimeClass } from "../model/runtime-class.ts";
import type { Callable, JavaObject } from "../model/values.ts";
import { CodeUnit } from "./code-unit.ts";
import type { Runtime } from "./runtime.ts";

/** The property through which a method and all that override it are called. */
interface Selector {
  key: string;
  stub: Callable;
}

const NOT_DISPATCHED = Access.static | Access.private | Access.final;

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
  private readonly selectors = new Map<string, Selector>();

  constructor(private readonly runtime: Runtime) {}

  keyOf(method: RuntimeMethod): string {
    return this.selectorOf(method).key;
  }

  /** The method that a virtual call of `resolved` runs. */
  select(receiver: RuntimeClass, resolved: RuntimeMethod): RuntimeMethod {
    let method = receiver.selections.get(resolved);
    if (!method) {
      // A selector stands for every method of its signature, so `resolved` need not be the receiver's own.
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
    let body = "";
    for (const field of type.instanceFields) {
      body += `this.${field.key}=${isReferenceType(field.descriptor) ? "null" : "0"};`;
      if (field.descriptor === "J") body += `this.${field.highKey}=0;`;
    }
    const Instance = new CodeUnit().evaluate<InstanceConstructor>(`(function ${CodeUnit.label(type.name)}(){${body}})`);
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
        const { key, stub } = this.selectorOf(method);
        if (table[key] === undefined) table[key] = stub;
      }
    }
    type.dispatchTable = table;
    return table;
  }

  private selectorOf(method: RuntimeMethod): Selector {
    const scope = isPackagePrivate(method.accessFlags) ? method.owner.markerKey : "";
    const signature = method.name + method.descriptor + scope;
    let selector = this.selectors.get(signature);
    if (!selector) {
      const key = `m${this.selectors.size}`;
      selector = { key, stub: (...slots) => this.bindAndCall(method, key, slots) };
      this.selectors.set(signature, selector);
    }
    return selector;
  }

  private bindAndCall(resolved: RuntimeMethod, key: string, slots: unknown[]): unknown {
    const receiver = slots[0] as JavaObject;
    const method = this.select(receiver.type, resolved);
    if (method.code) Object.getPrototypeOf(receiver)[key] = method.code;
    return this.runtime.engine.invoke(method, slots);
  }
}
