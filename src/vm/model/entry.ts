import type { Callable } from "./values.ts";

/**
 * A call target that is not known yet. Generated code writes `entry.call(...)`, which links on first use.
 * Binding adds an own property in front of the method, which the engine can then treat as a constant.
 */
export class Entry {
  constructor(private readonly linkAndCall: (slots: unknown[], entry: Entry) => unknown) {}

  call(...slots: unknown[]): unknown {
    return this.linkAndCall(slots, this);
  }

  bind(code: Callable): void {
    this.call = code;
  }
}
