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

// The engine's own function needs a tenth of the memory of a replacement for each escape. Only its `%uXXXX` is unwanted.
function unescapeText(text: string): string {
  return unescape(text.replaceAll("+", " ").replaceAll("%u", "%25u"));
}

function escapeText(text: string): string {
  return text
    .replace(/[%&+={|}]|[^ -\uffff]/g, (char) => `%${char.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`)
    .replaceAll(" ", "+");
}
