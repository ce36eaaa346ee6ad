import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { checkArchiveSize, checkEntryCount } from "../diagnostics/limits.ts";
import { Stage, type TaskOptions } from "../diagnostics/progress.ts";
import { countOf, someOf } from "../diagnostics/wording.ts";
import { isServiceList, serviceProviders } from "../eveformat/service-list.ts";
import { memoryFile, type PackedFile, readText } from "../files/packed-file.ts";
import { MANIFEST_ENTRY } from "../jars/manifest.ts";
import { compileMask, maskSurprises, type NameTest } from "../project/mask.ts";
import type { Source } from "../project/settings.ts";
import { sortLikeOriginal } from "./collation.ts";
import { refuseTooManyFiles } from "./entry-count.ts";
import { type Listing, listSource, type WalkContext } from "./source-tree.ts";

export type SourceRule = Omit<Source, "enf">;

export interface CollectContext extends WalkContext, TaskOptions {
  /** Names the project in messages. */
  file: string;
  /** Called with each manifest that a source gives, also one that a later source replaces. */
  onManifest?(source: SourceRule, manifest: PackedFile): void;
}

/** The files of the sources, whose paths are absolute, in the original's order of collection. */
export async function collectFiles(sources: readonly SourceRule[], context: CollectContext): Promise<PackedFile[]> {
  const { file: projectFile, diagnostics } = context;
  const stage = new Stage(context, "Collecting");
  await refuseTooManyFiles(sources, context, stage);
  const collected = new Map<string, PackedFile>();
  let bytes = 0;
  for (const source of sources) {
    const replaced: PackedFile[] = [];
    let matches = 0;
    for (const found of walk(await listSource(source.path, context), source.prefix, compileMask(source.mask), source)) {
      await stage.advance(found ? 1 : 0);
      if (!found) continue;
      let file = found;
      if (file.name === MANIFEST_ENTRY) context.onManifest?.(source, file);
      const earlier = collected.get(file.name);
      if (earlier && earlier.origin !== file.origin) {
        if (isServiceList(file.name)) file = mergeServiceLists(earlier, file, diagnostics);
        else replaced.push(earlier);
      }
      // A name that comes again moves to the end.
      collected.delete(file.name);
      collected.set(file.name, file);
      matches++;
      bytes += file.size - (earlier?.size ?? 0);
      checkEntryCount(collected.size, projectFile);
      checkArchiveSize(bytes, projectFile);
    }
    diagnostics.push(...sourceWarnings(source, matches, replaced, projectFile));
  }
  return [...collected.values()];
}

/** Every file of a folder or archive. */
export function allFilesOf(path: string, options: TaskOptions, diagnostics: Diagnostic[]): Promise<PackedFile[]> {
  const everything = { path, mask: "*.*", subfolders: true, prefix: "" };
  return collectFiles([everything], { ...options, file: path, isOutput: () => false, diagnostics });
}

/** Yields undefined for each folder, so that a long search for nothing can still be cancelled. */
function* walk(
  listing: Listing,
  prefix: string,
  masks: NameTest[],
  source: SourceRule,
): Generator<PackedFile | undefined> {
  yield undefined;
  if (source.subfolders) {
    for (const folder of sortLikeOriginal(listing.folders)) {
      yield* walk(folder.list(), `${prefix}${folder.name}/`, masks, source);
    }
  }
  for (const matches of masks) {
    for (const file of sortLikeOriginal(listing.files.filter(({ name }) => matches(name)))) {
      yield file.open(prefix + file.name);
    }
  }
}

function mergeServiceLists(earlier: PackedFile, later: PackedFile, diagnostics: Diagnostic[]): PackedFile {
  const own = new Set(serviceProviders(readText(later)));
  const providers = new Set([...serviceProviders(readText(earlier)), ...own]);
  if (providers.size === own.size) return later;
  diagnostics.push({
    severity: "note",
    code: "merged-service-list",
    file: later.origin,
    message: `This list was merged with ${earlier.origin}. The original EveMaker would keep only the later one.`,
  });
  return memoryFile(later.name, Buffer.from(`${[...providers].join("\n")}\n`), later.origin);
}

function sourceWarnings(source: SourceRule, matches: number, replaced: PackedFile[], file: string): Diagnostic[] {
  const warnings: Diagnostic[] = [];
  const warn = (code: string, message: string, hint?: string): void => {
    warnings.push({ severity: "warning", code, message, file, hint });
  };
  for (const surprise of maskSurprises(source.mask))
    warn("odd-mask", `The mask "${source.mask}" may mislead. ${surprise}`);
  if (matches === 0) {
    const hint = source.subfolders ? "Compile first, or correct the mask." : "Subfolders are off for this source.";
    warn("empty-source", `No file in ${source.path} matches "${source.mask}".`, hint);
  }
  if (/[^/]$/.test(source.prefix)) {
    const message = `The prefix "${source.prefix}" has no final "/", so a.txt is packed as "${source.prefix}a.txt".`;
    warn("prefix-without-slash", message, `For a folder, write "${source.prefix.replace(/\\$/, "")}/".`);
  }
  if (replaced.length > 0) {
    const names = someOf(replaced.map(({ name, origin }) => `${name} (from ${origin})`));
    const message = `${source.path} replaces ${countOf(replaced.length, "file")} of the same name: ${names}.`;
    warn("duplicate-file", message, "The later source wins. Narrow a mask if that is not what you want.");
  }
  return warnings;
}
