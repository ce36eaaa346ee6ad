import type { ByteSource } from "../eveformat/reader.ts";
import type { ClassSource } from "../vm/model/loader.ts";
import { withFolders } from "./folders.ts";
import { MANIFEST_ENTRY, mainAttribute } from "./manifest.ts";
import { type JarFiles, storedJar } from "./stored-jar.ts";

const OLDEST_VERSIONED_RELEASE = 9;
export const NEWEST_RELEASE = 17;

export interface JarPlace {
  /** Absolute. */
  path: string;
  /** The jar is not on the disk, and the VM shows it at `path`. */
  isVirtual: boolean;
  /** Its bytes, if they are at hand. Otherwise a virtual jar is made when the program first opens it. */
  bytes?: ByteSource;
  /** The numbers under `META-INF/versions/` that apply, newest first. */
  releases: readonly number[];
}

export function jarSource(files: JarFiles, { path, isVirtual, bytes, releases }: JarPlace): ClassSource {
  const prefixes = releases.map((release) => `META-INF/versions/${release}/`);
  const resolve = (name: string): string => (prefixes.find((prefix) => files.has(prefix + name)) ?? "") + name;
  let folders: Set<string> | undefined;
  let content = bytes;
  const open = (): ByteSource => {
    content ??= storedJar(files);
    return content;
  };
  return {
    read: (name) => files.read(resolve(name)),
    holds(name) {
      if (files.has(resolve(name))) return true;
      if (name.endsWith(".class")) return false;
      folders ??= new Set([...withFolders(files.names())].filter((each) => each.endsWith("/")));
      return folders.has(name) || folders.has(`${name}/`);
    },
    location: () => fileUrl(path),
    virtualJar: isVirtual ? { path, open } : undefined,
  };
}

/** The numbers of the folders under `META-INF/versions/`, newest first. */
export function versionsAmong(names: Iterable<string>): number[] {
  const numbers = new Set<number>();
  for (const name of names) {
    const number =
      name.startsWith("META-INF/") && /^META-INF\/versions\/(\d+)\/(?!module-info\.class$)/.exec(name)?.[1];
    if (number) numbers.add(Number(number));
  }
  return [...numbers].sort((a, b) => b - a);
}

export function applyOnOurVm(release: number): boolean {
  return release >= OLDEST_VERSIONED_RELEASE && release <= NEWEST_RELEASE;
}

/** As for Java, none unless the manifest says so. */
export function releasesIn(files: JarFiles): number[] {
  const releases = versionsAmong(files.names()).filter(applyOnOurVm);
  return releases.length > 0 && isMultiRelease(files.read(MANIFEST_ENTRY)) ? releases : [];
}

export function isMultiRelease(manifest: Uint8Array | undefined): boolean {
  return mainAttribute(manifest, "Multi-Release")?.toLowerCase() === "true";
}

/** As Java writes the URL of a class path's entry. */
export function fileUrl(path: string): string {
  const slashed = path.startsWith("/") ? path : `/${path.replaceAll("\\", "/")}`;
  return `file:${slashed.replace(/[^!$&-:@-Z_a-z~]+/g, (text) => Array.from(new TextEncoder().encode(text), (byte) => `%${byte.toString(16).padStart(2, "0")}`).join(""))}`;
}
