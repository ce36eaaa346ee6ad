import { readFileSync } from "node:fs";
import { EveMakerError } from "../diagnostics/error.ts";
import type { VmSwitch } from "../eveformat/command-line.ts";
import { staysInFolder } from "../eveformat/entry-name.ts";
import { contentOf, type PackedFile } from "../files/packed-file.ts";
import { packagePath } from "../package/files.ts";
import type { PageSettings, ScreenSettings } from "./payload/page-settings.ts";
import type { Program } from "./program.ts";
import type { TargetFile } from "./target.ts";

export const DEFAULT_SIZE = { width: 640, height: 480 };

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function pageHtml(title: string, script: string, settings: PageSettings): Buffer {
  const values: Record<string, string> = {
    title: escapeHtml(title),
    script: escapeHtml(encodeURIComponent(script)),
    scriptName: escapeHtml(script),
    settings: asScript(settings),
  };
  const template = readFileSync(packagePath("templates", "page.html"), "utf8");
  // One pass, so that no value is searched for further places.
  return Buffer.from(
    template.replace(/"\{\{(settings)\}\}"|\{\{(\w+)\}\}/g, (_, quoted, bare) => values[quoted ?? bare]),
  );
}

/** The VM's code with the settings before it, so that any page can load it. */
export function pageScript(code: Buffer, settings: PageSettings): Buffer {
  return Buffer.concat([
    Buffer.from(`"use strict";{const evemakerSettings=${asScript(settings)};\n`),
    code,
    Buffer.from("}\n"),
  ]);
}

/** JSON in ASCII, which means the same in a script of any encoding and cannot end a script element. */
function asScript(settings: PageSettings): string {
  return JSON.stringify(settings).replace(
    /[<>&]|[^ -~]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

export function screenOf({ project }: Program): ScreenSettings {
  const { applet, command } = project.settings;
  const side = (name: "width" | "height"): number =>
    [applet[name], command[name]].find((size) => size > 0) ?? DEFAULT_SIZE[name];
  return { display: applet.display, width: side("width"), height: side("height") };
}

/** In one frame the program has a screen of that size, and opens no further windows. */
export function appletSwitches({ display, width, height }: ScreenSettings): VmSwitch[] {
  if (display === "frames") return [];
  return [
    { name: "n", value: undefined },
    { name: "w", value: `${width}` },
    { name: "h", value: `${height}` },
  ];
}

/** Resources as files beside the page's `own`. */
export function looseFiles(resources: readonly PackedFile[], own: readonly TargetFile[]): TargetFile[] {
  const taken = new Set(own.map(({ name }) => name.toLowerCase()));
  return resources.map((file) => {
    const { name, origin } = file;
    const leavesFolder = !staysInFolder(name);
    if (leavesFolder || taken.has(name.toLowerCase())) {
      const problem = leavesFolder ? "that is no path inside the page's folder" : "another file there has that name";
      const message = `This cannot be a loose file called "${name}": ${problem}.`;
      throw new EveMakerError("bad-resource-name", { file: origin, message, hint: "Turn on applet.zipResources." });
    }
    taken.add(name.toLowerCase());
    return { name, content: contentOf(file) };
  });
}
