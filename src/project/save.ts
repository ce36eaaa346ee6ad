import { existsSync } from "node:fs";
import { dirname, extname, relative, resolve } from "node:path";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { EveMakerError } from "../diagnostics/error.ts";
import { MAX_PROJECT_BYTES } from "../diagnostics/limits.ts";
import { FileBytes } from "../files/file-bytes.ts";
import { writeWhole } from "../files/staging.ts";
import { statIfThere } from "../files/system-error.ts";
import { formatEnf } from "./enf.ts";
import { commentsIn, looksLikeJson } from "./json-comments.ts";
import { formatJsonProject } from "./json-writer.ts";
import { isAbsoluteAnywhere, mapPath, placeOfSource, resolveExactly, resolveInput, withSlashes } from "./paths.ts";
import type { Project } from "./project.ts";
import type { ProjectSettings } from "./settings.ts";
import { findTarget } from "./target-names.ts";
import { decodeProjectText } from "./text.ts";

/**
 * Writes the project as `.enf` or `.json`, by the name of `file`. If it moves to another folder, its relative paths
 * are rewritten so that they still mean the same files. Comments stay in JSON, and a warning quotes any that cannot.
 */
export async function saveProject(project: Project, file: string): Promise<{ diagnostics: Diagnostic[] }> {
  const extension = extname(file).toLowerCase();
  if (extension !== ".enf" && extension !== ".json") {
    throw new EveMakerError("unknown-project-format", {
      file,
      message: `A project can be written as .enf or .json, and not as "${extension}".`,
      hint: "Change the extension of the output.",
    });
  }
  const settings = movedTo(project, dirname(resolve(file)));
  const text = extension === ".enf" ? formatEnf(settings) : await jsonText(settings, project);
  const lost = lostCommentWarnings([project.commentedText ?? "", jsonTextAt(file)], text, file);
  await writeWhole(file, text);
  const unlabelled = settings.targets.filter((name) => extension === ".enf" && !findTarget(name)?.label);
  const diagnostics = unlabelled.map(
    (name): Diagnostic => ({
      severity: "note",
      code: "target-not-in-original",
      file,
      message: `The target "${name}" was kept, but the original EveMaker cannot build it.`,
    }),
  );
  return { diagnostics: [...lost, ...diagnostics] };
}

async function jsonText(settings: ProjectSettings, { commentedText, file }: Project): Promise<string> {
  if (commentedText === undefined) return formatJsonProject(settings);
  return (await import("./json-editor.ts")).editJsonProject(commentedText, settings, file);
}

/** Empty unless a JSON file is there. */
function jsonTextAt(file: string): string {
  if (!statIfThere(file)?.isFile()) return "";
  const text = decodeProjectText(new FileBytes(file).subarray(0, MAX_PROJECT_BYTES), file, []);
  return looksLikeJson(text) ? text : "";
}

/** The warning quotes them, since it may be their last copy. */
function lostCommentWarnings(earlierTexts: string[], text: string, file: string): Diagnostic[] {
  const kept = new Set(looksLikeJson(text) ? commentsIn(text) : []);
  const lost = [...new Set(earlierTexts.flatMap(commentsIn))].filter((comment) => !kept.has(comment));
  if (lost.length === 0) return [];
  const message = ["These comments are not in the file as it is now written:", ...lost].join("\n").replaceAll("\r", "");
  const hint = looksLikeJson(text)
    ? "Put back those that still apply."
    : "An .enf has no comments, so keep the JSON project.";
  return [{ severity: "warning", code: "comments-dropped", file, message, hint }];
}

function movedTo({ settings: original, paths }: Project, folder: string): ProjectSettings {
  const settings = structuredClone(original);
  // Without the sources nothing shows what the paths are relative to, and they are best left as they are.
  const located =
    settings.sources.length > 0 &&
    settings.sources.every((source) => existsSync(resolveInput(paths, placeOfSource(source))));
  const explicit = paths.mappings.filter(({ guessed }) => !guessed);
  const move = (path: string): string => {
    const moves = located && paths.base !== folder && !isAbsoluteAnywhere(path);
    if (!moves && mapPath(path, explicit) === undefined) return path;
    return withSlashes(relative(folder, resolveExactly(paths, path))) || ".";
  };
  const moveIfSet = (path: string): string => path && move(path);
  for (const source of [...settings.sources, ...settings.files, ...settings.nativeLibraries])
    source.path = move(source.path);
  for (const screen of settings.splash.screens) screen.image = moveIfSet(screen.image);
  // A stub may also be one of the original's labels.
  for (const target of settings.advancedTargets) {
    if (existsSync(resolveInput(paths, target.stub))) target.stub = moveIfSet(target.stub);
  }
  settings.targetOptions.icon = moveIfSet(settings.targetOptions.icon);
  settings.output = moveIfSet(settings.output);
  return settings;
}
