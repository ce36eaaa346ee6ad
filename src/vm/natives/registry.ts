import type { RuntimeMethod } from "../model/members.ts";
import type { Callable } from "../model/values.ts";
import type { NativeSource } from "../runtime/engine.ts";
import type { Runtime } from "../runtime/runtime.ts";
import { adapt } from "./adapter.ts";
import { toolkitBodyOf } from "./java-desktop/bodies.ts";
import type { Native, NativeMethods, NativeTables } from "./native.ts";
import { adaptedNatives, leafNatives, rawNatives } from "./tables.ts";

/** Finds the bodies of the class library's `native` methods. */
export class NativeRegistry implements NativeSource {
  private readonly instantiated = new Map<unknown, NativeMethods>();

  constructor(private readonly runtime: Runtime) {}

  find(method: RuntimeMethod): Callable | undefined {
    const raw = this.lookUp(rawNatives, method);
    if (raw) return raw as Callable;
    const native = this.lookUp(adaptedNatives, method);
    // A lean launcher has no `toolkitBodyOf`.
    return native ? adapt(this.runtime, method, native) : toolkitBodyOf?.(this.runtime, method);
  }

  findLeaf(method: RuntimeMethod): Callable | undefined {
    return this.lookUp(leafNatives, method) as Callable | undefined;
  }

  private lookUp(tables: NativeTables, { owner, name, descriptor }: RuntimeMethod): Native | undefined {
    const create = owner.loader === this.runtime.boot ? tables[owner.name] : undefined;
    if (!create) return undefined;
    let methods = this.instantiated.get(create);
    if (!methods) {
      methods = create(this.runtime);
      this.instantiated.set(create, methods);
    }
    return methods[name + descriptor] ?? (Object.hasOwn(methods, name) ? methods[name] : undefined);
  }
}
