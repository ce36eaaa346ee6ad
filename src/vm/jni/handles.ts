import type { Address } from "../host/foreign.ts";
import type { JavaObject } from "../model/values.ts";

/** The values of `jobjectRefType`, which are also a handle's lowest two bits. */
export enum HandleKind {
  local = 1,
  global = 2,
  weak = 3,
}

/** The numbers that stand for objects in machine code. */
export class Handles {
  private readonly strong = new Map<Address, unknown>();
  private readonly weak = new Map<Address, WeakRef<JavaObject>>();
  private readonly frames: Set<Address>[] = [];
  private count = 0;

  create(object: unknown, kind = HandleKind.local): Address {
    if (object === null || object === undefined) return 0;
    const handle = ++this.count * 4 + kind;
    if (kind === HandleKind.weak) this.weak.set(handle, new WeakRef(object as JavaObject));
    else this.strong.set(handle, object);
    if (kind === HandleKind.local) this.frames.at(-1)?.add(handle);
    return handle;
  }

  /** Null for a null handle, and for one that is no longer valid. */
  get<T = JavaObject>(handle: Address): T {
    return (this.strong.get(handle) ?? this.weak.get(handle)?.deref() ?? null) as T;
  }

  delete(handle: Address): void {
    this.strong.delete(handle);
    this.weak.delete(handle);
    this.frames.at(-1)?.delete(handle);
  }

  /** Returns the depth to give to `closeFrames`. */
  openFrame(): number {
    return this.frames.push(new Set()) - 1;
  }

  closeFrames(depth = this.frames.length - 1): void {
    for (const frame of this.frames.splice(depth)) for (const handle of frame) this.strong.delete(handle);
  }
}
