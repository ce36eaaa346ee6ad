// The Jar and Applet targets as the original builds them.

import { EveMakerError } from "../../diagnostics/error.ts";
import type { PackedFile } from "../../files/packed-file.ts";
import { zipChunks } from "../../zip/writer.ts";
import { jarName } from "../jar.ts";
import { withManifest } from "../jar-manifest.ts";
import { mergingDiagnostics, survivesMerging } from "../merge.ts";
import { appletSwitches, escapeHtml, looseFiles, screenOf } from "../page.ts";
import { COMMAND_LINE_ENTRY, isClassFile, overlay, type Program, textFile } from "../program.ts";
import type { TargetFile } from "../target.ts";
import { type SdkJob, sdkFiles, selectSdkLibrary } from "./library.ts";

export const SDK_MAIN_CLASS = "Eve";
const APPLET_CLASS = "eve/applet/EveApplet";

export function commandLineFile({ commandLine }: Program): PackedFile {
  return textFile(COMMAND_LINE_ENTRY, `${commandLine.trimEnd()}\r\n`);
}

async function filesOf(job: SdkJob, root: string): Promise<PackedFile[]> {
  const library = await selectSdkLibrary(job, await sdkFiles(job.sdk, "eve.jar"), () => [SDK_MAIN_CLASS, root]);
  job.diagnostics.push(...mergingDiagnostics(job.program.merging, "The jar"));
  const own = job.program.files.filter(survivesMerging);
  return withManifest(overlay(library, own, [commandLineFile(job.program)]), job.program, {
    "Main-Class": SDK_MAIN_CLASS,
    ...(job.packing.library === "none" ? { "Class-Path": "eve.jar" } : {}),
  });
}

export async function buildSdkJar(job: SdkJob): Promise<TargetFile[]> {
  return [{ name: jarName(job), content: zipChunks(await filesOf(job, SDK_MAIN_CLASS), job.task) }];
}

export async function buildSdkApplet(job: SdkJob): Promise<TargetFile[]> {
  const { program, task } = job;
  if (program.name.includes(",")) {
    const message = `An applet's archive cannot be called "${program.name}.jar", because a comma separates archives.`;
    throw new EveMakerError("bad-program-name", { file: program.project.file, message, hint: "Choose another name." });
  }
  const files = await filesOf(job, APPLET_CLASS);
  const resources = files.filter((file) => !isClassFile(file));
  const own = [
    { name: `${program.name}.html`, content: [Buffer.from(appletPage(program))] },
    { name: `${program.name}.jar`, content: zipChunks(files.filter(isClassFile), task) },
  ];
  if (!program.project.settings.applet.zipResources) return [...own, ...looseFiles(resources, own)];
  return [...own, { name: "_resources.zip", content: zipChunks(resources, task) }];
}

function appletPage(program: Program): string {
  const screen = screenOf(program);
  const [width, height] = screen.display === "embedded" ? [screen.width, screen.height] : [1, 1];
  const switches = appletSwitches(screen).map(
    ({ name, value }) => `/${name} ${value === undefined ? "" : `${value} `}`,
  );
  const title = escapeHtml(program.title);
  const archive = encodeURIComponent(`${program.name}.jar`);
  return [
    `<html><head><meta charset="utf-8"><title>${title}</title></head><body>`,
    `<h2>${title}</h2>`,
    `<applet code="${APPLET_CLASS}.class" width="${width}" height="${height}" archive="${archive}" codebase="./">`,
    ...(screen.display === "embedded" ? [] : ['<param name="useFrame" value="true">']),
    `<param name="commandLine" value="${escapeHtml(switches.join("") + program.commandLine.trimEnd())}">`,
    "</applet>",
    "</body></html>\n",
  ].join("\n");
}
