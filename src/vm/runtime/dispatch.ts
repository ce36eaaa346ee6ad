import { Access } from "../../classfile/class-file.ts";
import { incompatible } from "../model/java-error.ts";
import type { RuntimeMethod } from "../model/members.ts";
import { Kind } from "../model/method-type.ts";
import { isPackagePrivate, lookUpMethod, selectMethod } from "../model/resolution.ts";
import type { InstanceConstructor, RuntimeClass } from "../model/runtime-class.ts";
import { stableKey } from "../model/stable-key.ts";
import type { JavaObject } from "../model/values.ts";
import { CodeUnit } from "./code-unit.ts";
import { reserveLittle } from "./heap.ts";
import type { Runtime } from "./runtime.ts";

const NOT_DISPATCHED = Access.static | Access.private;
const WORD_BYTES = 8;
const HEADER_WORDS = 3;

type Table = Record<string, unknown>;

/**
 * Gives objects their shape:
 *
 *     instance ─► prototype ─► dispatch table ─► the superclass's dispatch table ─► ...
 *     fields      `type`, and  type markers, and a stub for each
 *                 methods that method that generated code calls
 *                 are hot
 *
 * A stub selects the method, and once that is compiled adds it to the receiver's prototype. Since no property is
 * ever replaced, the engine treats each as a constant and inlines it.
 */
export class Dispatch {
  constructor(private readonly runtime: Runtime) {}

  /** The property through which generated code calls a method and all that override it. */
  keyOf(method: RuntimeMethod): string {
    if (method.dispatchKey) return method.dispatchKey;
    const { owner } = method;
    const scope = isPackagePrivate(method.accessFlags) ? owner.key : "";
    method.dispatchKey = `m${stableKey(scope + method.name + method.descriptor)}`;
    owner.dispatched ??= [];
    owner.dispatched.push(method);
    if (owner.dispatchTable) this.addStub(owner.dispatchTable, method);
    for (const table of owner.implementations ?? []) this.addStub(table, method);
    return method.dispatchKey;
  }

  /** The method that a virtual call of `resolved` runs. */
  select(receiver: RuntimeClass, resolved: RuntimeMethod): RuntimeMethod {
    let method = receiver.selections?.get(resolved);
    if (!method) {
      // Compiled code calls by signature alone, so `resolved` need not be the receiver's own.
      if (!resolved.owner.isAssignableFrom(receiver) && !lookUpMethod(receiver, resolved.name, resolved.descriptor)) {
        throw incompatible(
          `Class ${receiver.javaName} does not implement the requested interface ${resolved.owner.javaName}`,
        );
      }
      method = selectMethod(receiver, resolved);
      receiver.selections ??= new Map();
      receiver.selections.set(resolved, method);
    }
    return method;
  }

  constructorOf(type: RuntimeClass): InstanceConstructor {
    if (type.Instance) return type.Instance;
    const unit = this.runtime.unitFor(type);
    const fields = type.instanceFields;
    let body = `${unit.refer(reserveLittle)}(${(HEADER_WORDS + fields.length) * WORD_BYTES});`;
    for (let index = 0; index < fields.length; index++) {
      const { key, highKey, kind } = fields[index];
      body += kind === Kind.reference ? `this.${key}=null;` : `this.${key}=0;`;
      if (kind === Kind.long) body += `this.${highKey}=0;`;
    }
    const Instance = unit.evaluate<InstanceConstructor>(`(function ${CodeUnit.label(type.name)}(){${body}})`);
    Instance.prototype = Object.create(this.tableOf(type));
    Instance.prototype.type = type;
    type.Instance = Instance;
    return Instance;
  }

  private tableOf(type: RuntimeClass): Table {
    if (type.dispatchTable) return type.dispatchTable;
    const { superclass } = type;
    const table: Table = Object.create(superclass ? this.tableOf(superclass) : null);
    this.introduce(table, type, type);
    type.dispatchTable = table;
    return table;
  }

  /** Enters `supertype` and its interfaces in the table of `type`, but for those that it inherits. */
  private introduce(table: Table, type: RuntimeClass, supertype: RuntimeClass): void {
    const { markerKey, interfaces } = supertype;
    if (table[markerKey] && supertype !== type) return;
    table[markerKey] = true;
    if (supertype !== type) this.keepUpWith(supertype, table, type);
    for (const method of supertype.dispatched ?? []) this.addStub(table, method);
    for (let index = 0; index < interfaces.length; index++) this.introduce(table, type, interfaces[index]);
  }

  private keepUpWith(implemented: RuntimeClass, table: Table, { loader }: RuntimeClass): void {
    if (loader.sources || loader === implemented.loader) {
      implemented.implementations ??= [];
      implemented.implementations.push(table);
      return;
    }
    // Listing the table would keep the loader alive, so it gets at once every stub that it could need.
    for (const method of implemented.methods) if (!(method.accessFlags & NOT_DISPATCHED)) this.keyOf(method);
  }

  private addStub(table: Table, method: RuntimeMethod): void {
    const key = method.dispatchKey as string;
    table[key] ??= (...slots: unknown[]) => this.bindAndCall(method, key, slots);
  }

  private bindAndCall(resolved: RuntimeMethod, key: string, slots: unknown[]): unknown {
    const receiver = slots[0] as JavaObject;
    const method = this.select(receiver.type, resolved);
    if (method.code) Object.getPrototypeOf(receiver)[key] = method.code;
    return this.runtime.engine.invoke(method, slots);
  }
}
