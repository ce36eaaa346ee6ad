/** Sets V8 up for compiled Java. For a process that runs one program and nothing else. */
export function tuneEngine(): void {
  const flags = process.env.EVEMAKER_V8_FLAGS;
  if (flags) process.getBuiltinModule("node:v8").setFlagsFromString(flags);
}
