/** By V8's major version. It complains aloud of a flag that it does not know. */
type FlagsByVersion = Record<string, string[] | undefined>;

/** Java allocates freely, and its calls meet more than the four classes that V8 tells apart by default. */
const FOR_ANY = ["--semi-space-growth-factor=16", "--max-valid-polymorphic-map-count=10"];

const FOR_JAVA: FlagsByVersion = {
  // These two optimise so early that they spend a whole core on code that is done. The next has a cheaper tier between.
  11: ["--interrupt-budget=900000", ...FOR_ANY],
  12: ["--invocation-count-for-turbofan=16000", ...FOR_ANY],
  13: FOR_ANY,
};

/** By then a program's time goes to code that will run on, so V8's own budgets suit it better. */
const LONG_RUN_MS = 1000;
const FOR_LONG_RUN: FlagsByVersion = { 11: ["--interrupt-budget=67584"], 12: ["--invocation-count-for-turbofan=3000"] };

let tunedAt = Number.POSITIVE_INFINITY;
let isRetuned = false;

/**
 * Suits V8 to a program that loads many classes and runs most of their methods a few times. V8 takes saved bytecode,
 * that of Node's own modules too, only under the flags that it was saved with.
 */
export function tuneForJava(): void {
  setFlags(FOR_JAVA);
  tunedAt = Math.min(tunedAt, performance.now());
  isRetuned = false;
}

export function retuneForLongRun(): void {
  if (isRetuned || performance.now() - tunedAt < LONG_RUN_MS) return;
  setFlags(FOR_LONG_RUN);
  isRetuned = true;
}

export function hasFirstFlags(): boolean {
  return !isRetuned;
}

function setFlags(flags: FlagsByVersion): void {
  const v8 = process.getBuiltinModule("node:v8");
  for (const flag of flags[Number.parseInt(process.versions.v8, 10)] ?? []) v8.setFlagsFromString(flag);
}

let collect: (() => void) | undefined;

export function collectGarbage(): void {
  if (!collect) {
    // The flag shows only in contexts made while it is set.
    const v8 = process.getBuiltinModule("node:v8");
    v8.setFlagsFromString("--expose-gc");
    collect = process.getBuiltinModule("node:vm").runInNewContext("gc") as () => void;
    if (!("gc" in globalThis)) v8.setFlagsFromString("--no-expose-gc");
  }
  collect();
}
