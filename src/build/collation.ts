// The order in which the original visits a folder: Java's collator at primary strength, in an English locale.
// It numbers the string pool, so it decides bytes of the archive.

const RANKED =
  "_¯,;:!¡?¿/.´`^¨~·¸'\"«»()[]{}§¶©®@¤฿¢₡₢$₫€₣₤₥₦₧£₨₪₩¥*\\&#%+±÷×<=>¬|¦°µ0123456789¼½¾abcdðefghijklmnopqrstuvwxyz";
const RANKS = new Map(Array.from(RANKED, (char, index) => [char, String.fromCharCode(index + 1)]));
const EXPANSIONS = new Map(Object.entries({ ß: "ss", æ: "ae", œ: "oe", þ: "th" }));
const IGNORED = /[\p{Cc}\s\-\u00ad\u200b-\u200f\u2010-\u2015\u2212]|[\u0300-\u0345]/u;
const UNRANKED = "\uffff";

const keys = new Map<string, string>();

/** Ties go by code unit. The original leaves them to the file system, which no two builds need agree on. */
export function sortLikeOriginal<Item extends { name: string }>(items: readonly Item[]): Item[] {
  return items
    .map((item) => ({ item, key: `${collationKey(item.name)}\0${item.name}` }))
    .sort((a, b) => (a.key < b.key ? -1 : a.key > b.key ? 1 : 0))
    .map(({ item }) => item);
}

function collationKey(name: string): string {
  let key = "";
  for (const char of name) {
    let part = keys.get(char);
    if (part === undefined) {
      part = keyOfCharacter(char);
      keys.set(char, part);
    }
    key += part;
  }
  return key;
}

function keyOfCharacter(char: string): string {
  if (IGNORED.test(char)) return "";
  const lower = char.toLowerCase();
  const letters = EXPANSIONS.get(lower) ?? (char < "\x80" ? lower : lower.normalize("NFD")[0]);
  const ranks = Array.from(letters, (letter) => RANKS.get(letter));
  return ranks.includes(undefined) ? UNRANKED + char : ranks.join("");
}
