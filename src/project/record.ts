// The text encoding of .enf and .jnf: `key=value` pairs joined by `&`, where a value may be an encoded record.
// It is not URL encoding: `%XX` is the one character U+00XX, and only a few characters are escaped.

export type Pair = readonly [key: string, value: string];

export function decodeRecord(text: string): Pair[] {
  return Array.from(text.matchAll(/([^&=]*)=([^&]*)|[^&]+/g), ([whole, key = whole, value = ""]) => [
    unescapeText(key),
    unescapeText(value),
  ]);
}

export function encodeRecord(pairs: readonly Pair[]): string {
  return pairs.map(([key, value]) => `${escapeText(key)}=${escapeText(value)}`).join("&");
}

/** The value of the first pair with that key. */
export function findValue(record: string, key: string): string | undefined {
  return decodeRecord(record).find((pair) => pair[0] === key)?.[1];
}

function unescapeText(text: string): string {
  return text
    .replaceAll("+", " ")
    .replace(/%([0-9a-f]{2})/gi, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)));
}

function escapeText(text: string): string {
  return text
    .replace(/[%&+={|}]|[^ -\uffff]/g, (char) => `%${char.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`)
    .replaceAll(" ", "+");
}
