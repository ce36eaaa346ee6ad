import { HostError } from "../../host/streams.ts";
import type { Runtime } from "../../runtime/runtime.ts";
import { encodeUtf8 } from "./text.ts";

const RETRY_MS = { first: 1, longest: 32 };

/** A full pipe stops only the thread that writes, where the host can tell that it is full. */
export function writeStandard(runtime: Runtime, stream: number, data: string | Uint8Array): void | Promise<void> {
  const { host, scheduler } = runtime;
  if (stream === 0) throw new HostError("EBADF");
  if (host.writeWithoutWaiting && scheduler.mode.concurrent && scheduler.canAwait) {
    const bytes = typeof data === "string" ? encodeUtf8(data) : data;
    const count = host.writeWithoutWaiting(stream, bytes);
    if (count === bytes.length) return;
    if (count !== undefined) return writeRest(runtime, stream, bytes.subarray(count));
  }
  (stream === 1 ? host.stdout : host.stderr)(data);
}

async function writeRest({ host, scheduler }: Runtime, stream: number, bytes: Uint8Array): Promise<void> {
  for (let done = 0, delay = RETRY_MS.first; done < bytes.length; ) {
    await new Promise<void>((resolve) => scheduler.timers.after(delay, resolve));
    const count = host.writeWithoutWaiting?.(stream, bytes.subarray(done)) ?? 0;
    done += count;
    delay = count > 0 ? RETRY_MS.first : Math.min(delay * 2, RETRY_MS.longest);
  }
}
