// What the natives that ask `Intl` share.

/** Making a formatter is slow, and programs ask the same again and again. */
export function remembered<Args extends unknown[], T>(compute: (...args: Args) => T): (...args: Args) => T {
  const known = new Map<string, T>();
  return (...args) => {
    const key = args.join("\n");
    const value = known.get(key) ?? compute(...args);
    known.set(key, value);
    return value;
  };
}

/** Java accepts any text as a language, and Intl only well-formed tags. */
export const usable = remembered((tag: string): string => {
  try {
    return Intl.NumberFormat.supportedLocalesOf(tag)[0] ?? "en";
  } catch {
    return "en";
  }
});

export const valueOfPart = (parts: { type: string; value: string }[], type: string): string | undefined =>
  parts.find((part) => part.type === type)?.value;

export const upTo = (length: number): number[] => Array.from({ length }, (_, index) => index);
