/** By V8's major version. It complains aloud of a flag that it does not know. */
const FOR_MANY_METHODS: Record<string, string[] | undefined> = {
  // This one optimises so early that it spends a whole core on code that is done. Later ones wait by themselves.
  11: ["--interrupt-budget=900000", "--semi-space-growth-factor=16"],
  12: ["--semi-space-growth-factor=16"],
  13: ["--semi-space-growth-factor=16"],
};

/**
 * Suits V8 to a program that loads many classes and runs most of their methods a few times. Setting a flag again changes
 * nothing. Any change makes V8 refuse bytecode that was saved before it, that of Node's own modules too.
 */
export function tuneForManyMethods(): void {
  const v8 = process.getBuiltinModule("node:v8");
  for (const flag of FOR_MANY_METHODS[Number.parseInt(process.versions.v8, 10)] ?? []) v8.setFlagsFromString(flag);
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
