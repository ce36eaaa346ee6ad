// The engine aborts the process when its heap is full, and sets no limit on typed arrays. Large arrays are where most
// programs run out, so they are counted, and the one that does not fit gives Java's error.

import type { Host } from "../host/host.ts";
import { JavaError } from "../model/java-error.ts";

const BYTES_PER_MEASUREMENT = 2 ** 24;
/** The rest is for the handler. */
const USABLE_SHARE = 0.9;
/** At its largest, in Node 24. The engine counts it in its limit, but nothing can stay there. */
const YOUNG_GENERATION_BYTES = 192 * 2 ** 20;

// All the VMs of a process share its heap.
const heap: { host: Host | undefined; unmeasured: number; arrayLimit: number } = {
  host: undefined,
  unmeasured: 0,
  arrayLimit: Infinity,
};

/** Objects are larger here than on Java, so only arrays of primitives count against the program's own limit. */
export function watchHeap(host: Host, programLimit: number | undefined): void {
  // Without a collection, garbage would count as memory in use.
  if (host.collectGarbage) heap.host = host;
  heap.arrayLimit = programLimit === undefined ? Infinity : programLimit + (host.memory().inArrays ?? 0);
}

/** Call before allocating. */
export function reserve(bytes: number): void {
  heap.unmeasured += bytes;
  if (heap.unmeasured >= BYTES_PER_MEASUREMENT) measure(bytes);
}

function measure(bytes: number): void {
  const { host } = heap;
  heap.unmeasured = 0;
  if (!host || fits(host, bytes)) return;
  // The memory of typed arrays is given back only by the collection after the one that finds them dead.
  host.collectGarbage?.();
  host.collectGarbage?.();
  if (!fits(host, bytes)) throw new JavaError("java/lang/OutOfMemoryError", "Java heap space");
}

function fits(host: Host, bytes: number): boolean {
  const { used, limit, inArrays = 0 } = host.memory();
  if (inArrays + bytes > heap.arrayLimit) return false;
  return used + bytes <= Math.max(limit - YOUNG_GENERATION_BYTES, limit / 2) * USABLE_SHARE;
}
