// Writes a runtime's `lib/modules`, whose layout `src/jdk/image.ts` shows.

import { Attribute, IMAGE_MAGIC } from "../../jdk/image.ts";

const VERSION_1_0 = 0x10000;
const HASH_MULTIPLIER = 0x01000193;

export interface ImageFile {
  module: string;
  name: string;
  data: Uint8Array;
}

/** A file or a folder. Its path is `/module/parent/base.extension`, without the parts that are empty. */
interface Location {
  path: string;
  module: string;
  parent: string;
  base: string;
  extension: string;
  content: Uint8Array;
}

export function writeImage(files: readonly ImageFile[]): Buffer {
  const strings = new Strings();
  const folders = foldersOf(files);
  const locations = [
    ...files.map(fileLocation),
    ...Array.from(packagesOf(files), ([name, modules]) => treeLocation(`/packages/${name}`, packageContent(modules))),
    ...Array.from(folders, ([path, children]) => treeLocation(path, Buffer.alloc(4 * children.size))),
  ];
  function packageContent(modules: Map<string, boolean>): Buffer {
    const ordered = [...modules].sort(([, one], [, other]) => Number(other) - Number(one));
    return words(ordered.flatMap(([module, hasFiles]) => [Number(!hasFiles), strings.offsetOf(module)]));
  }

  // An empty record comes first, so that no location is at 0.
  const records = [Attribute.end];
  const offsets = new Map<string, number>();
  let contentOffset = 0;
  for (const { path, content, ...parts } of locations) {
    offsets.set(path, records.length);
    for (const part of ["module", "parent", "base", "extension"] as const) {
      records.push(...attribute(Attribute[part], strings.offsetOf(parts[part])));
    }
    records.push(...attribute(Attribute.offset, contentOffset), ...attribute(Attribute.size, content.length));
    records.push(Attribute.end);
    contentOffset += content.length;
  }
  const offsetOf = (path: string | undefined): number => offsets.get(path ?? "") ?? 0;
  // A folder holds the offsets of its children's records.
  for (const { path, content } of locations) content.set(words([...(folders.get(path) ?? [])].map(offsetOf)));

  const { redirects, slots } = perfectHash([...offsets.keys()]);
  const [recordBytes, stringBytes] = [Buffer.from(records), strings.bytes()].map(paddedToWords);
  return Buffer.concat([
    words([IMAGE_MAGIC, VERSION_1_0, 0, locations.length, slots.length, recordBytes.length, stringBytes.length]),
    words(redirects),
    words(slots.map(offsetOf)),
    recordBytes,
    stringBytes,
    ...locations.map(({ content }) => content),
  ]);
}

function fileLocation({ module, name, data }: ImageFile): Location {
  const [, parent = "", base, extension = ""] = /^(?:(.*)\/)?([^/]+?)(?:\.([^./]+))?$/s.exec(name) as string[];
  return { path: `/${module}/${name}`, module, parent, base, extension, content: data };
}

/** `/modules` and `/packages` are the two trees that the `jrt:` file system shows. */
function treeLocation(path: string, content: Uint8Array): Location {
  const [, module = "", base = path] = /^\/([^/]+)\/(.*)$/s.exec(path) ?? [];
  return { path, module, parent: "", base, extension: "", content };
}

/** The paths of each folder's children. */
function foldersOf(files: readonly ImageFile[]): Map<string, Set<string>> {
  const folders = new Map([
    ["/packages", new Set(Array.from(packagesOf(files).keys(), (name) => `/packages/${name}`))],
  ]);
  for (const { module, name } of files) {
    let child = `/${module}/${name}`;
    for (let path = `/modules${child}`; path !== "/modules"; child = path) {
      path = path.slice(0, path.lastIndexOf("/"));
      folders.set(path, (folders.get(path) ?? new Set<string>()).add(child));
    }
  }
  return folders;
}

/** By dotted name: the modules that have such a folder, and whether files lie directly in it. */
function packagesOf(files: readonly ImageFile[]): Map<string, Map<string, boolean>> {
  const packages = new Map<string, Map<string, boolean>>();
  for (const { module, name } of files.filter((file) => !file.name.startsWith("META-INF/"))) {
    const steps = name.split("/");
    for (let length = 1; length < steps.length; length++) {
      const dotted = steps.slice(0, length).join(".");
      const modules = packages.get(dotted) ?? new Map<string, boolean>();
      packages.set(dotted, modules.set(module, modules.get(module) || length === steps.length - 1));
    }
  }
  return packages;
}

function attribute(kind: Attribute, value: number): number[] {
  const bytes: number[] = [];
  for (let rest = value; rest > 0; rest = Math.floor(rest / 256)) bytes.unshift(rest % 256);
  return value === 0 ? [] : [(kind << 3) | (bytes.length - 1), ...bytes];
}

/** A path's first hash leads to a redirect: -1 - its slot, or else the seed of a second hash that gives the slot. */
function perfectHash(paths: readonly string[]): { redirects: number[]; slots: (string | undefined)[] } {
  // With an even length, two paths can share a slot under every seed.
  for (let length = paths.length | 1; ; length += 2) {
    const buckets = Array.from({ length }, (_, index) => ({ index, members: [] as string[] }));
    for (const path of paths) buckets[hashOf(path, HASH_MULTIPLIER) % length].members.push(path);
    const redirects = new Array<number>(length).fill(0);
    const slots = new Array<string | undefined>(length).fill(undefined);
    let free = 0;
    const place = ({ index, members }: (typeof buckets)[number]): boolean => {
      if (members.length === 1) {
        free = slots.indexOf(undefined, free);
        slots[free] = members[0];
        redirects[index] = -1 - free;
      }
      for (let seed = HASH_MULTIPLIER + 1; members.length > 1 && redirects[index] === 0; seed++) {
        if (seed > HASH_MULTIPLIER + 10_000) return false;
        const wanted = members.map((path) => hashOf(path, seed) % length);
        if (wanted.some((slot, at) => slots[slot] !== undefined || wanted.indexOf(slot) < at)) continue;
        for (const [at, slot] of wanted.entries()) slots[slot] = members[at];
        redirects[index] = seed;
      }
      return true;
    };
    if (buckets.sort((a, b) => b.members.length - a.members.length).every(place)) return { redirects, slots };
  }
}

function hashOf(path: string, seed: number): number {
  let hash = seed;
  for (const byte of Buffer.from(path)) hash = Math.imul(hash, HASH_MULTIPLIER) ^ byte;
  return hash & 0x7fffffff;
}

class Strings {
  private readonly offsets = new Map<string, number>();
  private length = 0;

  constructor() {
    // Readers count on the places of these two.
    for (const text of ["", "class"]) this.offsetOf(text);
  }

  offsetOf(text: string): number {
    if (!this.offsets.has(text)) {
      this.offsets.set(text, this.length);
      this.length += Buffer.byteLength(text) + 1;
    }
    return this.offsets.get(text) as number;
  }

  bytes(): Buffer {
    return Buffer.from(`${[...this.offsets.keys()].join("\0")}\0`);
  }
}

function words(values: readonly number[]): Buffer {
  const bytes = Buffer.alloc(4 * values.length);
  for (const [index, value] of values.entries()) bytes.writeInt32LE(value | 0, 4 * index);
  return bytes;
}

function paddedToWords(bytes: Buffer): Buffer {
  return Buffer.concat([bytes, Buffer.alloc(-bytes.length & 3)]);
}
