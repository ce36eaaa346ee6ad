import { readFileSync } from "node:fs";
import { dirname, extname, join, relative, resolve } from "node:path";
import { unescape as withoutEscapes } from "node:querystring";
import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import { EveMakerError } from "../../diagnostics/error.ts";
import { countOf } from "../../diagnostics/wording.ts";
import { isInside } from "../../files/inside.ts";
import { reading, statIfThere } from "../../files/system-error.ts";
import { withSlashes } from "../../project/paths.ts";
import { decodeProjectText } from "../../project/text.ts";
import { DEFAULT_SIZE } from "../../targets/page.ts";
import { allFilesOf } from "../collect.ts";
import { filesBelow } from "../starting-class.ts";
import { appletsIn } from "./applet-tag.ts";

export interface AppletLayout {
  startingClass: string;
  /** Paths are absolute. */
  sources: { path: string; mask: string }[];
  width: number;
  height: number;
  parameters: Record<string, string>;
}

/** A page may lie among all sorts of files. These kinds are packed, and any that a parameter names. */
const DATA_KINDS = /^\.(gif|jpe?g|png|bmp|au|wav|aiff?|midi?|rmf|ttf|txt|dat|csv|cfg|ini|xml|properties)$/;

/** The first applet of an HTML page, with the files that lie around it. */
export async function layoutOfAppletPage(page: string, diagnostics: Diagnostic[]): Promise<AppletLayout> {
  const bytes = reading(page, () => readFileSync(page));
  const [applet, ...others] = appletsIn(decodeProjectText(bytes, page, []));
  if (!applet) {
    throw new EveMakerError("no-applet", {
      file: page,
      message: 'This page has no <applet> tag with a "code" attribute.',
      hint: "Name the page that holds the applet, or the applet's jar.",
    });
  }
  const startingClass = `${applet.get("code")}`
    .trim()
    .replace(/^\.?\/|\.(class|java)$/gi, "")
    .replaceAll("/", ".");
  if (others.some((other) => other.get("code") !== applet.get("code"))) {
    const message = `The page has ${countOf(others.length + 1, "applet")}, and ${startingClass}, the first, was taken.`;
    const hint = "For another, make a page that has only its tag.";
    diagnostics.push({ severity: "note", code: "starting-class-guessed", file: page, message, hint });
  }
  const home = dirname(page);
  const codeBase = localPath(home, applet.get("codebase") ?? "") ?? home;
  const archives = (applet.get("archive") ?? "")
    .split(",")
    .filter((name) => name.trim())
    .map((name) => existingArchive(page, codeBase, name.trim()));
  const classFile = `${startingClass.replaceAll(".", "/")}.class`;
  const isLoose = statIfThere(join(codeBase, classFile)) !== undefined;
  if (!isLoose && !(await anyHolds(archives, classFile))) {
    throw new EveMakerError("missing-starting-class", {
      file: page,
      message: `The applet's class ${startingClass} is in none of: ${[...archives, codeBase].join(", ")}`,
      hint: `Put ${classFile} or its jar where the page's "codebase" and "archive" say.`,
    });
  }
  const named = new Set([...applet.values()].flatMap((value) => value.toLowerCase().match(/\.\w+\b/g) ?? []));
  const isData = (kind: string): boolean =>
    DATA_KINDS.test(kind) || (named.has(kind) && !/^\.(class|jar|zip)$/.test(kind));
  const folders = [...new Set([home, codeBase])].map((path) => ({
    path,
    mask: maskOf(path, (kind) => isData(kind) || (kind === ".class" && isLoose && path === codeBase)),
  }));
  const [width, height] = (["width", "height"] as const).map(
    (side) => Number(/^\s*(\d{1,4})(px)?\s*$/i.exec(applet.get(side) ?? "")?.[1]) || DEFAULT_SIZE[side],
  );
  for (const name of ["code", "codebase", "archive", "width", "height"]) applet.delete(name);
  // The page's folder is packed as it is, so a code base within that keeps its place.
  if (codeBase !== home && isInside(home, codeBase))
    applet.set("codebase", `${withSlashes(relative(home, codeBase))}/`);
  return {
    startingClass,
    // A later source wins, where a browser took the first archive that had the name.
    sources: [...folders.filter(({ mask }) => mask), ...archives.toReversed().map((path) => ({ path, mask: "*.*" }))],
    width,
    height,
    parameters: Object.fromEntries(applet),
  };
}

/** Undefined for an address on the web, or one that leads nowhere here. */
function localPath(base: string, address: string): string | undefined {
  if (/^\s*(\w\w+:|\/)/.test(address)) return undefined;
  const path = resolve(
    base,
    withoutEscapes(
      address
        .trim()
        .replace(/[?#].*/, "")
        .replaceAll("\\", "/"),
    ),
  );
  return statIfThere(path) && path;
}

/** A page that was saved from the web has its jars beside it, wherever it says that they are. */
function existingArchive(page: string, codeBase: string, address: string): string {
  const path = localPath(codeBase, address) ?? localPath(dirname(page), address.replace(/^.*[/\\]/, ""));
  if (path) return path;
  throw new EveMakerError("source-not-found", {
    file: page,
    message: `The applet's archive "${address}" was not found in ${codeBase}.`,
    hint: "Put it beside the page.",
  });
}

async function anyHolds(archives: readonly string[], name: string): Promise<boolean> {
  for (const path of archives) if ((await allFilesOf(path, {}, [])).some((file) => file.name === name)) return true;
  return false;
}

function maskOf(folder: string, isWanted: (kind: string) => boolean): string {
  const kinds = new Set(filesBelow(folder).map((path) => extname(path).toLowerCase()));
  return [...kinds]
    .filter(isWanted)
    .sort()
    .map((kind) => `*${kind}`)
    .join(";");
}
