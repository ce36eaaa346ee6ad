import { addonsNeeded } from "./addons/needs.ts";
import { wrapperVersions } from "./addons/packages.ts";
import { applicationFiles } from "./application-files.ts";
import { type VmLibrary, vmLibrary } from "./library/select.ts";
import { applicationParts, besideFiles, jdkLicenceComment, launcherCodeFor, libraryParts } from "./parts.ts";
import { payloadChunks } from "./payload/writer.ts";
import { allFilesOf, launchFactsOf } from "./program.ts";
import { dataStatement } from "./script-data.ts";
import { checkZipFits, SCRIPT_LIMIT } from "./size-limits.ts";
import type { TargetFile, TargetJob } from "./target.ts";

export async function buildNodeScript(job: TargetJob): Promise<TargetFile[]> {
  const { program, packing } = job;
  await checkZipFits(job, allFilesOf(program), SCRIPT_LIMIT);
  const library = await vmLibrary(job, { isRoomy: false });
  const parts = [
    ...applicationParts(job, await applicationFiles(job)),
    ...libraryParts(job, library, packing.compress !== "never"),
  ];
  const payload = payloadChunks(launchFactsOf(job), parts);
  const content = [
    // Without the dashes, Node takes an argument such as --env-file for its own.
    Buffer.from('#!/usr/bin/env -S node --\n"use strict";\n'),
    await dataStatement("evemakerPayload", payload, program.project.file),
    launcherCodeFor(library, "node.cjs"),
    jdkLicenceComment(library),
  ];
  return [
    { name: `${program.name}.cjs`, content, isExecutable: true },
    ...besideFiles(parts),
    ...(await packageFile(job, library)),
  ];
}

/** The script is for any system, so native packages are installed where it runs. */
async function packageFile(job: TargetJob, library: VmLibrary): Promise<TargetFile[]> {
  const addons = await addonsNeeded(job, library);
  if (addons.length === 0) return [];
  job.diagnostics.push({
    severity: "note",
    code: "node-needs-packages",
    message: `For windows and native methods, ${job.program.name}.cjs needs ${addons.join(" and ")}.`,
    hint: 'Ship the package.json beside it, and run "npm install" in that folder.',
  });
  const json = JSON.stringify({ private: true, dependencies: wrapperVersions(addons) }, undefined, 2);
  return [{ name: "package.json", content: [Buffer.from(`${json}\n`)] }];
}
