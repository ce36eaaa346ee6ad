// What the natives that ask `Intl` share.

export function remembered<T>(compute: (key: string) => T): (key: string) => T {
  const known = new Map<string, T>();
  return (key) => {
    const value = known.get(key) ?? compute(key);
    known.set(key, value);
    return value;
  };
}

/** Java accepts any text as a language, and Intl only well-formed tags. */
export function usable(tag: string): string {
  try {
    return Intl.NumberFormat.supportedLocalesOf(tag)[0] ?? "en";
  } catch {
    return "en";
  }
}

export const valueOfPart = (parts: { type: string; value: string }[], type: string): string | undefined =>
  parts.find((part) => part.type === type)?.value;

export const upTo = (length: number): number[] => Array.from({ length }, (_, index) => index);
