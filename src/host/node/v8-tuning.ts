/** By V8's major version. It complains aloud of a flag that it does not know. */
type FlagsByVersion = Record<string, string[] | undefined>;

const FOR_MANY_METHODS: FlagsByVersion = {
  // This one optimises so early that it spends a whole core on code that is done. Later ones wait by themselves.
  11: ["--interrupt-budget=900000", "--semi-space-growth-factor=16"],
  12: ["--semi-space-growth-factor=16"],
  13: ["--semi-space-growth-factor=16"],
};

/** By then a program's time goes to code that will run on, so V8's own budget suits it better. */
const LONG_RUN = { milliseconds: 1000, flags: { 11: ["--interrupt-budget=67584"] } as FlagsByVersion };

let tunedAt = Number.POSITIVE_INFINITY;
let isRetuned = false;

/**
 * Suits V8 to a program that loads many classes and runs most of their methods a few times. V8 takes saved bytecode,
 * that of Node's own modules too, only under the flags that it was saved with.
 */
export function tuneForManyMethods(): void {
  setFlags(FOR_MANY_METHODS);
  tunedAt = Math.min(tunedAt, performance.now());
  isRetuned = false;
}

export function retuneForLongRun(): void {
  if (isRetuned || performance.now() - tunedAt < LONG_RUN.milliseconds) return;
  setFlags(LONG_RUN.flags);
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
