// What an application says of classes that it may not hold itself.

import { parseClassFile } from "../../classfile/class-file.ts";
import { Tag } from "../../classfile/constant-pool.ts";
import { toDiagnostic } from "../../diagnostics/diagnostic.ts";
import { Stage, type TaskOptions } from "../../diagnostics/progress.ts";
import { namedBytes } from "../../files/file-bytes.ts";
import { type PackedFile, readText } from "../../files/packed-file.ts";
import { readZip } from "../../zip/reader.ts";

/** With slashes or dots, alone or in a descriptor or a sentence. A class's name starts with a capital. */
const CLASS_NAME = /(?<![\w/.])(?:[BCDFIJSZ]*L)?([a-z]\w*(?:[/.][a-z]\w*){1,12}[/.][A-Z][\w$]*)/g;
const MAY_NAME_CLASSES = /\.(xml|properties|conf|ya?ml|js|groovy|kts|clj[cs]?|py|rb|bsh)$/;
const LARGEST_TEXT = 1 << 20;
const DEEPEST_JAR = 3;

/**
 * The internal names of classes in code, strings, settings and scripts, and the methods of `java.*` that are called, as
 * `owner.name(descriptor`. Every class counts, since a runtime that lacks a module fails where it cannot be mended.
 */
export async function mentionsIn(files: readonly PackedFile[], task: TaskOptions): Promise<Set<string>> {
  const stage = new Stage(task, "Finding modules");
  const texts = new Set<string>();
  const mentions = new Set<string>();
  const take = async (file: PackedFile, depth: number): Promise<void> => {
    if (file.name.endsWith("module-info.class")) return;
    if (file.name.endsWith(".class")) takeClass(file, texts, mentions);
    else if (MAY_NAME_CLASSES.test(file.name) && file.size <= LARGEST_TEXT) texts.add(readText(file));
    else if (/\.[jw]ar$/i.test(file.name) && depth < DEEPEST_JAR)
      await takeAll(await readZip(namedBytes(file.read(), file.origin)), depth + 1);
  };
  const takeAll = async (all: readonly PackedFile[], depth: number): Promise<void> => {
    for (const file of all) {
      // What is damaged cannot be loaded, and so needs nothing.
      await take(file, depth).catch(toDiagnostic);
      await stage.advance();
    }
  };
  await takeAll(files, 0);
  for (const text of texts) for (const name of classNamesIn(text)) mentions.add(name);
  return mentions;
}

export function classNamesIn(text: string): string[] {
  return Array.from(text.matchAll(CLASS_NAME), ([, name]) => name.replaceAll(".", "/"));
}

function takeClass(file: PackedFile, texts: Set<string>, calls: Set<string>): void {
  const { pool } = parseClassFile(file.read(), file.origin);
  for (let index = 1; index < pool.count; index++) {
    const tag = pool.tag(index);
    if (tag === Tag.Utf8) texts.add(pool.utf8(index));
    if (tag !== Tag.Methodref && tag !== Tag.InterfaceMethodref) continue;
    const { owner, name, descriptor } = pool.memberRef(index);
    if (owner.startsWith("java/")) calls.add(`${owner}.${name}${descriptor.slice(0, descriptor.indexOf(")"))}`);
  }
}
