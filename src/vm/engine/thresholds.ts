// When a method is compiled. A method's heat grows by one for each turn of a loop, and by more for each call.

import { HEAT_PER_CALL } from "../interpreter/activation.ts";

/** Code that is compiled late makes V8 optimise its callers again, which costs a short computation a fifth of its time. */
export const EAGER = 2 * HEAT_PER_CALL;

/** Building a form runs a thousand methods a few dozen times each. */
export const PATIENT = 2000;

/** A program that has run this many different methods is a large one, and runs most of them only a few times. */
export const MANY_METHODS = 600;
export const SELECTIVE = 200;

/** An interpreted call takes ten times the stack of a compiled one, so a deeper call is compiled however cold. */
export const DEEPEST_NESTING = 150;
