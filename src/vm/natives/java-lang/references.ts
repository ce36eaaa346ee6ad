import { type JavaObject, VOID } from "../../model/values.ts";
import type { Runtime } from "../../runtime/runtime.ts";
import type { NativeMethods } from "../native.ts";

/** Collects the references whose referents have gone, until their queue asks. */
interface Watcher {
  registry: FinalizationRegistry<WeakRef<JavaObject>>;
  cleared: JavaObject[];
}

export function referenceNatives({ heap }: Runtime): NativeMethods {
  return {
    weaken(referent: JavaObject) {
      heap.expectWeakness();
      return new WeakRef(referent);
    },
    follow: (weak: WeakRef<JavaObject>) => weak.deref() ?? null,
    watch({ registry }: Watcher, referent: JavaObject, reference: JavaObject) {
      // Held weakly: a reference that is itself unreachable is never enqueued.
      registry.register(referent, new WeakRef(reference));
      return VOID;
    },
  };
}

export function softReferenceNatives({ heap }: Runtime): NativeMethods {
  return {
    held: (self: JavaObject) => heap.softlyHeld.get(self) ?? null,
    hold(self: JavaObject, referent: JavaObject | null) {
      if (referent === null) heap.softlyHeld.delete(self);
      else heap.softlyHeld.set(self, referent);
      return VOID;
    },
  };
}

type Table = WeakMap<JavaObject, unknown>;

export function weakTableNatives(): NativeMethods {
  return {
    create: (): Table => new WeakMap(),
    read: (table: Table, key: JavaObject) => table.get(key) ?? null,
    write(table: Table, key: JavaObject, value: unknown) {
      if (value === null) table.delete(key);
      else table.set(key, value);
      return VOID;
    },
  };
}

export function referenceQueueNatives({ monitors }: Runtime): NativeMethods {
  return {
    newWatcher(queue: JavaObject): Watcher {
      const cleared: JavaObject[] = [];
      const registry = new FinalizationRegistry<WeakRef<JavaObject>>((weak) => {
        const reference = weak.deref();
        if (reference) cleared.push(reference);
        monitors.wakeAll(queue);
      });
      return { registry, cleared };
    },
    takeCleared: ({ cleared }: Watcher) => cleared.pop(),
  };
}
