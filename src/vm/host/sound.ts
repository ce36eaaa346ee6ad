export interface SoundFormat {
  framesPerSecond: number;
  channels: number;
  /** 8 for unsigned bytes, or 16 for little-endian signed shorts. */
  bits: number;
}

/** An open sound device. Nothing waits, and lengths are in bytes. A failure is an Error with a `code`. */
export interface Speaker {
  room(): number;
  /** No more than there is room for. */
  write(samples: Uint8Array): void;
  /** What has been written and not yet heard. */
  queued(): number;
  setPaused(isPaused: boolean): void;
  discard(): void;
  close(): void;
}

/** How much sound a device holds. With less, a program that is busy for a moment would be heard to stutter. */
export const QUEUE_SECONDS = 0.4;

export function frameBytes({ channels, bits }: SoundFormat): number {
  return (channels * bits) / 8;
}

export function noSoundDevice(cause: string): Error {
  return Object.assign(new Error(`There is no sound device: ${cause}`), { code: "NO_SOUND" });
}
