import { type JavaObject, VOID } from "../../model/values.ts";
import type { Runtime } from "../runtime.ts";
import { andThen, type Continuation, type Resumable, saveFrame } from "./frames.ts";
import { type JavaThread, ThreadState } from "./java-thread.ts";
import type { Scheduler } from "./scheduler.ts";

interface Entrant {
  thread: JavaThread;
  count: number;
  /** Set once it has lost a race for the monitor; the next release then hands the monitor to it. */
  overtaken: boolean;
}

/** The monitor and identity hash of an object, added to it when first needed. */
export class ObjectHeader {
  hash = 0;
  owner: JavaThread | null = null;
  count = 0;
  entrants: Entrant[] | null = null;
  waiters: JavaThread[] | null = null;
}

type Lockable = { header?: ObjectHeader };

export function headerOf(object: JavaObject): ObjectHeader {
  object.header ??= new ObjectHeader();
  return object.header as ObjectHeader;
}

/**
 * Monitors (JLS 17.1, 17.2). No other thread runs until this one unwinds, so a synchronized method only checks that
 * its monitor is free, and takes it in `saveLockedFrame` if it does unwind. Ownership is therefore certain only after
 * unwinding, which `whenOwnershipIsKnown` forces.
 */
export class Monitors {
  private readonly scheduler: Scheduler;
  private readonly releasingFrames: Resumable;

  constructor(private readonly runtime: Runtime) {
    this.scheduler = runtime.scheduler;
    const release: Continuation = (values, result, exception) => {
      this.exit(values[0] as JavaObject);
      if (exception) throw exception;
      return result;
    };
    this.releasingFrames = { continuationAt: () => release };
  }

  enter(object: JavaObject): unknown {
    return this.acquire(headerOf(object), 1, false);
  }

  exit(object: JavaObject): void {
    const { header } = object as Lockable;
    if (header === undefined || header.owner !== this.scheduler.current) throw this.notOwner();
    if (--header.count === 0) this.release(header);
  }

  isHeldByAnother(object: JavaObject): boolean {
    const owner = (object as Lockable).header?.owner;
    return owner != null && owner !== this.scheduler.current;
  }

  /** Starts a synchronized method again once its monitor is ours. */
  callWhenFree(object: JavaObject, method: (...slots: unknown[]) => unknown, slots: unknown[]): undefined {
    andThen(this.enter(object), () => method(...slots));
    return saveFrame(this.releasingFrames, 0, [object]);
  }

  saveLockedFrame(owner: Resumable, site: number, values: unknown[], object: JavaObject): undefined {
    saveFrame(owner, site, values);
    return this.holdWhileUnwound(object);
  }

  /** For a synchronized method that has just saved its frame. */
  holdWhileUnwound(object: JavaObject): undefined {
    this.enter(object);
    return saveFrame(this.releasingFrames, 0, [object]);
  }

  holdsLock(object: JavaObject): unknown {
    return this.whenOwnershipIsKnown(object, (owned) => (owned ? 1 : 0));
  }

  notify(object: JavaObject, all: boolean): unknown {
    return this.whenOwnershipIsKnown(object, (owned) => {
      if (!owned) throw this.notOwner();
      if (all) this.wakeAll(object);
      else this.wakeOne(object);
      return VOID;
    });
  }

  wakeOne(object: JavaObject): void {
    (object as Lockable).header?.waiters?.[0]?.stopWaiting?.();
  }

  wakeAll(object: JavaObject): void {
    const waiters = (object as Lockable).header?.waiters;
    while (waiters?.length) waiters[0].stopWaiting?.();
  }

  /** Zero milliseconds is no limit. */
  wait(object: JavaObject, milliseconds: number): unknown {
    const { scheduler } = this;
    return scheduler.unwindThen(() => {
      const header = headerOf(object);
      if (header.owner !== scheduler.current) throw this.notOwner();
      this.throwIfInterrupted(null);
      const { count } = header;
      this.release(header);
      header.waiters ??= [];
      return andThen(this.block(header.waiters, milliseconds), () =>
        andThen(this.acquire(header, count, false), () => this.afterWait(header)),
      );
    });
  }

  sleep(milliseconds: number): unknown {
    const check = (): unknown => this.throwIfInterrupted("sleep interrupted");
    check();
    return milliseconds === 0 ? this.scheduler.yield() : andThen(this.block([], milliseconds), check);
  }

  /** Waits for the thread's permit, an interrupt, or that long unless it is zero. */
  park(milliseconds: number): unknown {
    const thread = this.scheduler.current;
    const takePermit = (): unknown => {
      thread.hasPermit = false;
      thread.isParked = false;
      return VOID;
    };
    if (thread.hasPermit || thread.interrupted) return takePermit();
    thread.isParked = true;
    return andThen(this.block([], milliseconds), takePermit);
  }

  unpark(thread: JavaThread): void {
    thread.hasPermit = true;
    if (thread.isParked) thread.stopWaiting?.();
  }

  private afterWait(header: ObjectHeader): unknown {
    // This thread may have used up a notification, which must not be lost with it (JLS 17.2.4).
    if (this.scheduler.current.interrupted) header.waiters?.[0]?.stopWaiting?.();
    return this.throwIfInterrupted(null);
  }

  private block(waiters: JavaThread[], milliseconds: number): undefined {
    const { scheduler } = this;
    const thread = scheduler.current;
    const stopWaiting = (): void => {
      cancelTimer?.();
      thread.stopWaiting = undefined;
      if (waiters[0] === thread) waiters.shift();
      else waiters.splice(waiters.indexOf(thread), 1);
      scheduler.wake(thread);
    };
    const cancelTimer = milliseconds > 0 ? scheduler.timers.after(milliseconds, stopWaiting) : undefined;
    thread.stopWaiting = stopWaiting;
    waiters.push(thread);
    return scheduler.park(cancelTimer ? ThreadState.timedWaiting : ThreadState.waiting);
  }

  private throwIfInterrupted(message: string | null): unknown {
    const thread = this.scheduler.current;
    if (!thread.interrupted) return VOID;
    thread.interrupted = false;
    throw this.runtime.exceptions.create("java/lang/InterruptedException", message);
  }

  private whenOwnershipIsKnown(object: JavaObject, next: (owned: boolean) => unknown): unknown {
    const { scheduler } = this;
    if ((object as Lockable).header?.owner === scheduler.current) return next(true);
    return scheduler.unwindThen(() => next((object as Lockable).header?.owner === scheduler.current));
  }

  private acquire(header: ObjectHeader, count: number, overtaken: boolean): unknown {
    const thread = this.scheduler.current;
    if (header.owner !== null && header.owner !== thread) return this.queue(header, { thread, count, overtaken });
    header.owner = thread;
    header.count += count;
    return VOID;
  }

  private queue(header: ObjectHeader, entrant: Entrant): unknown {
    entrant.thread.entering = header;
    header.entrants ??= [];
    if (entrant.overtaken) header.entrants.unshift(entrant);
    else header.entrants.push(entrant);
    return andThen(this.scheduler.park(ThreadState.blocked), () =>
      entrant.overtaken ? VOID : this.acquire(header, entrant.count, true),
    );
  }

  // Handing the monitor over every time would switch threads at every lock, so a woken thread first has to race.
  private release(header: ObjectHeader): void {
    const next = header.entrants?.shift();
    header.owner = next?.overtaken ? next.thread : null;
    header.count = next?.overtaken ? next.count : 0;
    if (!next) return;
    next.thread.entering = undefined;
    this.scheduler.wake(next.thread);
  }

  private notOwner(): JavaObject {
    return this.runtime.exceptions.create("java/lang/IllegalMonitorStateException", "current thread is not owner");
  }
}
