import type { Cryptography } from "./cryptography.ts";
import type { Display } from "./display.ts";
import type { Foreign } from "./foreign.ts";
import type { IoHost } from "./io.ts";
import type { Spooler } from "./printing.ts";
import type { SoundFormat, Speaker } from "./sound.ts";

export interface MachineFigures {
  /** In bytes. */
  totalMemory: number;
  freeMemory: number;
  /** The system's load average over the last minute, or -1. */
  load: number;
  /** The processor time that this process has had. */
  processNanos: number;
}

/** Everything that the VM needs from the place where it runs. */
export interface Host extends IoHost {
  /** Runs the action on a later turn of the event loop, without a timer's minimum delay. */
  defer(action: () => void): void;
  /** True where a busy program must still let the host draw and take input. */
  readonly mustStayResponsive: boolean;
  /** System properties that describe the machine and the user, such as `os.name`. */
  properties(): Record<string, string>;
  environment(): Record<string, string | undefined>;
  processorCount(): number;
  readonly processId?: number;
  /** In bytes. */
  memory(): { used: number; total: number; limit: number; inArrays?: number };
  machine?(): MachineFigures;
  /** Absent where a program cannot ask for a collection. */
  collectGarbage?(): void;
  /** Replaces ending at once on Ctrl-C or a request to terminate. The listener gets the status to exit with. */
  onTerminate?(listener: (status: number) => void): void;
  /** Absent on a host that cannot draw. Called for each use, and first when a program needs it. */
  display?(): Display;
  openSpeaker?(format: SoundFormat): Speaker;
  /** Only Windows and a page are asked for one. Elsewhere the library gives `lp` a PDF. */
  spooler?(): Spooler;
  /** Says that the program is large enough to repay that. Absent where the engine cannot be tuned. */
  tuneEngine?(): void;
  /** Called every few megabytes that a program allocates, for the same purpose. */
  noteWork?(): void;
  /** The time zone's name, if the host can tell without `Intl`, which is slow to start, that it is UTC. */
  nameOfUtc?(): string | undefined;
  /** Absent where there is none that answers at once, as in a page. The library then computes in Java. */
  cryptography?(): Cryptography;
  /** Absent where machine code cannot be loaded. */
  foreign?(): Foreign;
}
