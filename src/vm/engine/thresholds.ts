// When a method is compiled. Compiling takes time in step with a method's length, and a fixed time besides, so the heat
// that makes it worth while does too. A threshold is that heat for each four bytes: about four for each call.

/** Interpreting has by then taken about as long as compiling will. */
export const USUAL = 600;

/** Where the code is kept, later starts repay it too. */
export const KEPT = 200;

/** Building a form runs a thousand methods a few dozen times each. */
export const PATIENT = 2000;

/** Going on from a compiled frame in the interpreter takes as long as this many calls. */
export const RESUMPTION_CALLS = 12;

/** A program that has run this many different methods is a large one. */
export const MANY_METHODS = 300;

const FIXED_COST_BYTES = 60;

export function heatToCompile(threshold: number, bytecodeLength: number): number {
  return (threshold * (bytecodeLength + FIXED_COST_BYTES)) >>> 2;
}
