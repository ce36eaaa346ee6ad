import type { Host } from "../../host/host.ts";
import type { Socket } from "../../host/network.ts";
import type { NativeMethods } from "../native.ts";

/** Lets a thread look at several sockets and then sleep, without missing a change in between. */
class Poller {
  private hasChanged = false;
  private resume: (() => void) | undefined;

  readonly wake = (): void => {
    this.hasChanged = true;
    this.resume?.();
  };

  sleep(timeoutMs: number): Promise<void> | undefined {
    if (this.hasChanged) {
      this.hasChanged = false;
      return undefined;
    }
    return new Promise((resolve) => {
      const timer = timeoutMs > 0 ? setTimeout(this.wake, timeoutMs) : undefined;
      // Once the program has ended, nothing waits for it.
      (timer as { unref?(): void } | undefined)?.unref?.();
      this.resume = () => {
        clearTimeout(timer);
        this.resume = undefined;
        this.hasChanged = false;
        resolve();
      };
    });
  }
}

export function pollerNatives(host: Host): NativeMethods {
  return {
    create: () => new Poller(),
    readiness: (poller: Poller, socket: Socket) => socket.readiness(poller.wake),
    sleep: (poller: Poller, timeoutMs: number) => poller.sleep(timeoutMs),
    wake: (poller: Poller) => poller.wake(),
    letHostPoll: () => new Promise<void>((resolve) => host.defer(resolve)),
  };
}
