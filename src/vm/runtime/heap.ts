// The engine aborts the process when its heap is full, and sets no limit on typed arrays. So allocations are counted,
// the heap is measured every few megabytes, and the allocation that does not fit gives Java's error.

import type { Host } from "../host/host.ts";
import { JavaError } from "../model/java-error.ts";
import type { Scheduler } from "./threads/scheduler.ts";

const MEGABYTE = 2 ** 20;
/** The most is for a heap with room to spare. */
const BYTES_PER_MEASUREMENT = { least: 8 * MEGABYTE, most: 64 * MEGABYTE };
/** The engine discards optimised code when it first takes a path, so the meter runs out a few times early on. */
const REHEARSALS = { count: 32, bytes: 512, largest: 2 ** 16 };
/** The fullness below which it has. */
const ROOMY = 0.05;
const FILLING = 0.15;
/** The rest is for the handler. */
const USABLE_SHARE = 0.9;
/** At its largest, in Node 24. The engine counts it in its limit, but nothing can stay there. */
const YOUNG_GENERATION_BYTES = 192 * MEGABYTE;
/** Objects are larger here than on Java, and share the heap with classes and compiled code. */
const OBJECT_ALLOWANCE = { factor: 4, extra: 96 * MEGABYTE };
/** The engine reports to one registry in each turn, and every reference queue has its own. */
const TURNS_FOR_REPORTS = 64;

// All the VMs of a process share its heap, and the one that is running measures it.
const meter = { left: 0 };
let rehearsals = 0;
let watching: Heap | undefined;

/** Call before allocating. */
export function reserve(bytes: number): void {
  if (bytes < BYTES_PER_MEASUREMENT.least) reserveLittle(bytes);
  else measure(bytes);
}

/** For generated code. The meter must stay a small integer, which the engine stores unboxed. */
export function reserveLittle(bytes: number): void {
  meter.left -= bytes;
  if (meter.left < 0) runOut(bytes);
}

function runOut(bytes: number): void {
  if (rehearsals === REHEARSALS.count || bytes > REHEARSALS.largest) measure(bytes);
  else meter.left = ++rehearsals < REHEARSALS.count ? REHEARSALS.bytes : BYTES_PER_MEASUREMENT.least;
}

function measure(bytes: number): void {
  meter.left = BYTES_PER_MEASUREMENT.least;
  watching?.makeRoom(bytes);
}

/** Keeps a program within its memory, and has the engine give up what only weak and soft references hold. */
export class Heap {
  /** The referent of each soft reference, until memory runs short. */
  softlyHeld = new WeakMap<object, object>();
  private readonly arraysAtStart: number;
  private usesWeakness = false;
  private measurements = 0;
  private collectAt = { measurements: 64, fullness: 1 };
  private collection: Promise<void> | undefined;

  /** `limit` is from `-Xmx`. */
  constructor(
    private readonly host: Host,
    private readonly scheduler: Scheduler,
    private readonly limit: number | undefined,
  ) {
    this.arraysAtStart = limit === undefined ? 0 : (host.memory().inArrays ?? 0);
  }

  /** Has allocations until the end of `run` count for this program. */
  during(run: () => void): void {
    watching = this;
    try {
      run();
    } finally {
      watching = undefined;
    }
  }

  /** The engine keeps a weak target until the turn that touched it ends, so from now on a busy program must end some. */
  expectWeakness(): void {
    this.usesWeakness = true;
  }

  /** Collects between two turns of the event loop, and resolves once the engine has reported what went. */
  collectBetweenTurns(): Promise<void> {
    const nextTurn = (): Promise<void> => new Promise((resolve) => this.host.defer(resolve));
    this.collection ??= nextTurn().then(async () => {
      this.collection = undefined;
      this.host.collectGarbage?.();
      for (let turn = 0; turn < TURNS_FOR_REPORTS; turn++) await nextTurn();
    });
    return this.collection;
  }

  makeRoom(bytes: number): void {
    this.host.noteWork?.();
    // Without a collection, garbage would count as memory in use.
    if (!this.host.collectGarbage) {
      if (this.usesWeakness) this.scheduler.endTurnSoon();
      return;
    }
    const fullness = this.fullness(bytes);
    if (this.usesWeakness) this.planCollection(fullness);
    else if (fullness < ROOMY && this.limit === undefined) meter.left = BYTES_PER_MEASUREMENT.most;
    if (fullness <= 1 || this.fitsAfterCollecting(bytes)) return;
    this.softlyHeld = new WeakMap();
    if (this.usesWeakness && this.fitsAfterCollecting(bytes)) return;
    throw new JavaError("java/lang/OutOfMemoryError", "Java heap space");
  }

  /**
   * What a weak table drops is free only a collection later, so one comes each time a third of the room has gone.
   * Others come ever more rarely, for a program that makes garbage while it waits for a reference to clear.
   */
  private planCollection(fullness: number): void {
    const { collectAt } = this;
    const next = fullness + (1 - fullness) / 3;
    const isOld = ++this.measurements >= collectAt.measurements;
    if (isOld) collectAt.measurements *= 2;
    const isDue = isOld || fullness > collectAt.fullness;
    // Not sooner, since the first time costs a program with one thread its optimised code.
    if (isDue || fullness > FILLING) this.scheduler.endTurnSoon();
    if (isDue) {
      collectAt.fullness = 1;
      void this.collectBetweenTurns();
    } else {
      collectAt.fullness = Math.min(collectAt.fullness, next);
    }
  }

  private fitsAfterCollecting(bytes: number): boolean {
    this.host.collectGarbage?.();
    if (this.fullness(bytes) <= 1) return true;
    // The memory of typed arrays is given back only by the collection after the one that finds them dead.
    this.host.collectGarbage?.();
    return this.fullness(bytes) <= 1;
  }

  /** The share of the tightest limit that would be in use with that much more. */
  private fullness(bytes: number): number {
    const { used, limit: engineLimit, inArrays = 0 } = this.host.memory();
    const usable = Math.max(engineLimit - YOUNG_GENERATION_BYTES, engineLimit / 2) * USABLE_SHARE;
    if (this.limit === undefined) return (used + bytes) / usable;
    const forObjects = Math.min(usable, this.limit * OBJECT_ALLOWANCE.factor + OBJECT_ALLOWANCE.extra);
    return Math.max((inArrays - this.arraysAtStart + bytes) / this.limit, (used - inArrays + bytes) / forObjects);
  }
}
