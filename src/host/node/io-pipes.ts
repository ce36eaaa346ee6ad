import fs from "node:fs";

/** By the standard stream's descriptor. */
const reopened = new Map<number, number | undefined>();

/** Writes what a pipe has room for, and gives the count. Undefined if the stream is no pipe, or outside Linux. */
export function writeToPipe(stream: number, bytes: Uint8Array): number | undefined {
  if (!reopened.has(stream)) reopened.set(stream, reopen(stream));
  const descriptor = reopened.get(stream);
  if (descriptor === undefined) return undefined;
  try {
    return fs.writeSync(descriptor, bytes);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "EAGAIN") return 0;
    throw error;
  }
}

// Making the stream itself non-blocking would do the same to every process that shares it.
function reopen(stream: number): number | undefined {
  try {
    if (process.platform !== "linux" || !fs.fstatSync(stream).isFIFO()) return undefined;
    return fs.openSync(`/proc/self/fd/${stream}`, fs.constants.O_WRONLY | fs.constants.O_NONBLOCK);
  } catch {
    return undefined;
  }
}
