// The kinds of field in an .enf record. Each is tied to one property of the settings, for reading and writing alike.

import { EveMakerError } from "../diagnostics/error.ts";
import { decodeRecord, encodeRecord, type Pair } from "./record.ts";
import type { KeptKeys } from "./settings.ts";

export interface Field {
  /** Returns false for a value that the settings have no place for, which is then kept as it is. */
  read(value: string): boolean;
  /** `kept` is the value that `read` refused, if any. Undefined leaves the key out. */
  write(kept: string | undefined): string | undefined;
}

/** The fields in the order that the original writes them, and the home of all other keys. */
export interface RecordLayout {
  fields: Record<string, Field>;
  kept: KeptKeys;
}

/** Returns the keys that it found. Of a repeated key the first counts. */
export function readRecord(record: string, { fields, kept }: RecordLayout, aliases: KeptKeys = {}): Set<string> {
  const seen = new Set<string>();
  for (const [written, value] of decodeRecord(record)) {
    const key = Object.hasOwn(aliases, written) ? aliases[written] : written;
    if (seen.has(key)) continue;
    seen.add(key);
    if (Object.hasOwn(fields, key) && fields[key].read(value)) delete kept[key];
    else kept[key] = value;
  }
  return seen;
}

export function writeRecord({ fields, kept }: RecordLayout): string {
  const known = Object.entries(fields).flatMap(([key, field]): Pair[] => {
    const value = field.write(kept[key]);
    return value === undefined ? [] : [[key, value]];
  });
  return encodeRecord([...known, ...Object.entries(kept).filter(([key]) => !Object.hasOwn(fields, key))]);
}

export function field(read: (value: string) => unknown, write: () => string): Field {
  return {
    read(value) {
      read(value);
      return true;
    },
    write,
  };
}

/** `blank` is what the file says for the empty text. */
export function text<Key extends string>(owner: Record<NoInfer<Key>, string>, key: Key, blank = ""): Field {
  return field(
    (value) => (owner[key] = value === blank ? "" : value),
    () => owner[key] || blank,
  );
}

/** A setting that the original lacks and ignores. It is left out while it is empty. */
export function addedText<Key extends string>(owner: Record<NoInfer<Key>, string>, key: Key): Field {
  return { read: text(owner, key).read, write: () => owner[key] || undefined };
}

export function addedTexts<Key extends string>(owner: Record<NoInfer<Key>, string[]>, key: Key): Field {
  const { read, write } = field(
    (record) => (owner[key] = decodeRecord(record).map(([, value]) => value)),
    () => encodeRecord(owner[key].map((value) => ["", value])),
  );
  return { read, write: (kept) => write(kept) || undefined };
}

/** Left out while it is the first of the choices. */
export function addedChoice<Key extends string, Choice>(
  owner: Record<NoInfer<Key>, Choice>,
  key: Key,
  choices: readonly NoInfer<Choice>[],
): Field {
  const { read, write } = choice(owner, key, choices);
  return { read, write: (kept) => (kept === undefined && owner[key] === choices[0] ? undefined : write(kept)) };
}

export function addedPairs<Key extends string>(owner: Record<NoInfer<Key>, Record<string, string>>, key: Key): Field {
  const { read, write } = field(
    (record) => (owner[key] = Object.fromEntries(decodeRecord(record))),
    () => encodeRecord(Object.entries(owner[key])),
  );
  return { read, write: (kept) => write(kept) || undefined };
}

export function addedFlag<Key extends string>(owner: Record<NoInfer<Key>, boolean>, key: Key): Field {
  return { read: flag(owner, key).read, write: () => (owner[key] ? "true" : undefined) };
}

export function flag<Key extends string>(owner: Record<NoInfer<Key>, boolean>, key: Key): Field {
  return field(
    (value) => (owner[key] = parseFlag(value)),
    () => String(owner[key]),
  );
}

export function integer<Key extends string>(owner: Record<NoInfer<Key>, number>, key: Key): Field {
  return field(
    (value) => (owner[key] = parseInteger(value)),
    () => String(owner[key]),
  );
}

/** An index into `choices`. */
export function choice<Key extends string, Choice>(
  owner: Record<NoInfer<Key>, Choice>,
  key: Key,
  choices: readonly NoInfer<Choice>[],
): Field {
  return {
    read(value) {
      const chosen = choices[parseInteger(value)];
      if (chosen !== undefined) owner[key] = chosen;
      return chosen !== undefined;
    },
    write: (kept) => kept ?? String(choices.indexOf(owner[key])),
  };
}

/** A field without effect. It is kept unless it has its usual value; with none, it is written only if it was read. */
export function unused(usual?: string): Field {
  return { read: (value) => value === usual, write: (kept) => kept ?? usual };
}

export function nested(layout: RecordLayout, aliases?: KeptKeys): Field {
  return field(
    (value) => readRecord(value, layout, aliases),
    () => writeRecord(layout),
  );
}

export interface ListLayout<Item> {
  /** The Java classes that an item may name. The first is written. */
  types: readonly string[];
  create(): Item;
  layOut(item: Item): RecordLayout;
  aliases?: KeptKeys;
}

export function list<Item>(items: Item[], { types, create, layOut, aliases }: ListLayout<Item>, file: string): Field {
  const read = (record: string): void => {
    for (const [type, value] of decodeRecord(record)) {
      if (!types.includes(type)) {
        throw new EveMakerError("bad-project", {
          file,
          message: `Expected a list item of the type ${types[0]} but found "${type.slice(0, 80)}".`,
          hint: "The file is damaged or cut short. Restore it from a copy.",
        });
      }
      const item = create();
      readRecord(value, layOut(item), aliases);
      items.push(item);
    }
  };
  return field(read, () => encodeRecord(items.map((item) => [types[0], writeRecord(layOut(item))])));
}

export function parseFlag(value: string): boolean {
  return /^[ty]/i.test(value);
}

export function parseInteger(value: string): number {
  return /^-?\d+$/.test(value) ? Number(value) | 0 : 0;
}

/** A list that the original does not have, which is written only if it holds something. */
export function addedList<Item>(items: Item[], layout: ListLayout<Item>, file: string): Field {
  const { read, write } = list(items, layout, file);
  return { read, write: (kept) => (items.length > 0 ? write(kept) : undefined) };
}
