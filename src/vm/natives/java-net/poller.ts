import type { Socket } from "../../host/network.ts";
import type { Runtime } from "../../runtime/runtime.ts";
import type { Timers } from "../../runtime/threads/timers.ts";
import type { NativeMethods } from "../native.ts";

/** Lets a thread look at several sockets and then sleep, without missing a change in between. */
class Poller {
  private hasChanged = false;
  private resume: (() => void) | undefined;

  readonly wake = (): void => {
    this.hasChanged = true;
    this.resume?.();
  };

  sleep(timeoutMs: number, timers: Timers): Promise<void> | undefined {
    if (this.hasChanged) {
      this.hasChanged = false;
      return undefined;
    }
    return new Promise((resolve) => {
      const cancel = timeoutMs > 0 ? timers.after(timeoutMs, this.wake) : undefined;
      this.resume = () => {
        cancel?.();
        this.resume = undefined;
        this.hasChanged = false;
        resolve();
      };
    });
  }
}

export function pollerNatives({ host, scheduler }: Runtime): NativeMethods {
  return {
    create: () => new Poller(),
    readiness: (poller: Poller, socket: Socket) => socket.readiness(poller.wake),
    sleep: (poller: Poller, timeoutMs: number) => poller.sleep(timeoutMs, scheduler.timers),
    wake: (poller: Poller) => poller.wake(),
    letHostPoll: () => new Promise<void>((resolve) => host.defer(resolve)),
  };
}
