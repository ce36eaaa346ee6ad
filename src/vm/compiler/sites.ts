import { Kind } from "../model/method-type.ts";

/** How a saved frame goes on: after its call, with a result of some width, or with the same instruction. */
export enum Resume {
  afterVoid,
  afterSingle,
  afterLong,
  afterDouble,
  again,
}

/** By `Resume`, as far as the width goes. */
export const RESULT_KINDS: readonly (Kind | undefined)[] = [Kind.none, Kind.int, Kind.long, Kind.double, undefined];

/** A place where a method may unwind. `height` is that of the operand stack. */
export interface Site {
  pc: number;
  resume: Resume;
  height: number;
}

const PC_COUNT = 0x10000;
const RESUME_COUNT = 8;

/** The number says it all, so code from an earlier run needs no table of its sites. */
export function siteNumber(pc: number, resume: Resume, height: number): number {
  return (height * RESUME_COUNT + resume) * PC_COUNT + pc;
}

export function siteOf(number: number): Site {
  const rest = Math.floor(number / PC_COUNT);
  return { pc: number % PC_COUNT, resume: rest % RESUME_COUNT, height: Math.floor(rest / RESUME_COUNT) };
}
