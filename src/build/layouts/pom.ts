import { join, resolve } from "node:path";
import { parseXml, XmlElement, XmlError } from "@rgrove/parse-xml";
import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import { MAX_PROJECT_BYTES } from "../../diagnostics/limits.ts";
import { FileBytes } from "../../files/file-bytes.ts";
import { statIfThere } from "../../files/system-error.ts";
import { decodeProjectText } from "../../project/text.ts";
import type { Identity } from "./layout.ts";

export interface Pom extends Identity {
  artifactId: string | undefined;
  mainClass: string | undefined;
  /** Whether the program needs other jars to run. */
  hasDependencies: boolean;
}

const MOST_PARENTS = 8;
const MAIN_CLASS_ELEMENTS = ["mainClass", "Main-Class", "exec.mainClass", "start-class"];

/** The `pom.xml` in a folder, with what it inherits from those of its parents that lie in the same tree. */
export function pomIn(folder: string, diagnostics: Diagnostic[]): Pom | undefined {
  const lineage: XmlElement[] = [];
  for (let path = join(folder, "pom.xml"); lineage.length < MOST_PARENTS && statIfThere(path)?.isFile(); ) {
    const project = parsePom(new FileBytes(path).subarray(0, MAX_PROJECT_BYTES), path, diagnostics);
    const heir = lineage.at(-1);
    if (!project || (heir && textAt(heir, "parent", "artifactId") !== textAt(project, "artifactId"))) break;
    lineage.push(project);
    if (!elementAt(project, "parent")) break;
    path = resolve(path, "..", textAt(project, "parent", "relativePath") ?? "..");
    if (statIfThere(path)?.isDirectory()) path = join(path, "pom.xml");
  }
  return lineage.length === 0 ? undefined : pomOf(lineage);
}

/** The copy that Maven puts in a jar. */
export function packedPom(bytes: Uint8Array, origin: string, diagnostics: Diagnostic[]): Pom | undefined {
  const project = parsePom(bytes, origin, diagnostics);
  return project && pomOf([project]);
}

function parsePom(bytes: Uint8Array, file: string, diagnostics: Diagnostic[]): XmlElement | undefined {
  try {
    // Maven also knows HTML's entities.
    return (
      parseXml(decodeProjectText(bytes, file, []).trimStart(), { ignoreUndefinedEntities: true }).root ?? undefined
    );
  } catch (error) {
    // The parser recurses, so deep nesting overflows the stack.
    if (!(error instanceof XmlError || error instanceof RangeError)) throw error;
    const message = `This is not valid XML, so the name and version were not taken from it: ${error.message.split("\n")[0]}.`;
    diagnostics.push({ severity: "warning", code: "bad-pom", file, message, hint: "Set them in the project." });
    return undefined;
  }
}

function pomOf(lineage: XmlElement[]): Pom {
  const [project] = lineage;
  const inherited = (...path: string[]): string | undefined =>
    lineage.map((each) => textAt(each, ...path)).find(Boolean);
  const version = textAt(project, "version") ?? textAt(project, "parent", "version");
  const property = (name: string): string | undefined => {
    if (name === "project.version") return version;
    return name.startsWith("project.") && !inherited("properties", name)
      ? inherited(...name.split(".").slice(1))
      : inherited("properties", name);
  };
  // A value that needs more than the POM says, such as an environment variable, is not used.
  const resolved = (text: string | undefined): string | undefined => {
    let value = text;
    for (let round = 0; round < 8 && value?.includes("${") && value.length < 1000; round++) {
      value = value.replace(/\$\{([^}]*)\}/g, (whole, name: string) => property(name) ?? whole);
    }
    return value?.includes("${") ? undefined : value;
  };
  const artifactId = resolved(textAt(project, "artifactId"));
  const settings = ["build", "properties"].flatMap((name) => elementAt(project, name) ?? []).flatMap(descendants);
  const dependencies = lineage.flatMap((each) => childrenOf(elementAt(each, "dependencies")));
  return {
    artifactId,
    name: resolved(textAt(project, "name")) ?? artifactId,
    version: resolved(version),
    company: resolved(inherited("organization", "name")),
    mainClass: resolved(settings.find(({ name }) => MAIN_CLASS_ELEMENTS.includes(name))?.text.trim()),
    hasDependencies: dependencies.some((each) => /^(compile|runtime)$/.test(textAt(each, "scope") ?? "compile")),
  };
}

function childrenOf(parent: XmlElement | undefined): XmlElement[] {
  return parent?.children.filter((child) => child instanceof XmlElement) ?? [];
}

function descendants(parent: XmlElement): XmlElement[] {
  return childrenOf(parent).flatMap((child) => [child, ...descendants(child)]);
}

function elementAt(root: XmlElement, ...path: string[]): XmlElement | undefined {
  return path.reduce<XmlElement | undefined>(
    (parent, step) => childrenOf(parent).find(({ name }) => name === step),
    root,
  );
}

function textAt(root: XmlElement, ...path: string[]): string | undefined {
  return (
    elementAt(root, ...path)
      ?.text.trim()
      .replace(/\s+/g, " ") || undefined
  );
}
