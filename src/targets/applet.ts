import { START_CLASS_ENTRY } from "../eveformat/container.ts";
import type { PackedFile } from "../files/packed-file.ts";
import { zipChunks } from "../zip/writer.ts";
import { applicationFiles } from "./application-files.ts";
import { vmLibrary } from "./library/select.ts";
import { appletSwitches, looseFiles, pageHtml, pageScript, screenOf } from "./page.ts";
import { applicationParts, homeParts, jdkLicenceComment, launcherCodeFor, libraryParts } from "./parts.ts";
import { RESOURCES_SCRIPT, RESOURCES_ZIP } from "./payload/page-settings.ts";
import { payloadChunks } from "./payload/writer.ts";
import { COMMAND_LINE_ENTRY, isClassFile, launchFactsOf } from "./program.ts";
import { dataStatement } from "./script-data.ts";
import { checkZipFits, joinWithin, SCRIPT_LIMIT } from "./size-limits.ts";
import type { TargetFile, TargetJob } from "./target.ts";

/** A page that runs the application on our VM. */
export async function buildApplet(given: TargetJob): Promise<TargetFile[]> {
  // All of a page's files stand beside it already, and it has nowhere else to find a library.
  const library = given.packing.library === "none" ? "all" : given.packing.library;
  const screen = screenOf(given.program);
  const { command } = given.program;
  const program = {
    ...given.program,
    command: { ...command, switches: [...command.switches, ...appletSwitches(screen)] },
  };
  const job: TargetJob = { ...given, program, packing: { ...given.packing, library, externalZip: false } };
  const { name, title, project } = program;
  const store = job.packing.compress === "never";

  const files = await applicationFiles(job);
  const resources = files.filter(isResource);
  const classes = files.filter((file) => !isResource(file));
  const carried = [...classes, ...program.libraries.flatMap((jar) => jar.files), ...program.beside];
  for (const each of [resources, carried]) await checkZipFits(job, each, SCRIPT_LIMIT);
  const vmClasses = await vmLibrary(job, { isRoomy: false });
  const parts = [
    ...applicationParts(job, classes),
    ...homeParts(program.beside, job.task),
    ...libraryParts(job, vmClasses, !store),
  ];
  const data = await dataStatement("evemakerPayload", payloadChunks(launchFactsOf(job), parts), project.file);
  const payload = Buffer.concat([data, jdkLicenceComment(vmClasses)]);
  const zip =
    resources.length > 0
      ? await joinWithin(zipChunks(resources, { ...job.task, store }), SCRIPT_LIMIT, project.file)
      : undefined;
  const { zipResources } = project.settings.applet;
  const settings = {
    name,
    payload: `${name}.classes.js`,
    payloadBytes: payload.length,
    zipBytes: zip && zipResources ? zip.length : 0,
    hasResources: zip !== undefined,
    looseFiles: zipResources ? [] : resources.map((file) => file.name),
    screen,
  };
  const own: TargetFile[] = [
    { name: `${name}.html`, content: [pageHtml(title, `${name}.vm.js`, settings)] },
    { name: `${name}.vm.js`, content: [pageScript(launcherCodeFor(vmClasses, "page.js"), settings)] },
    { name: settings.payload, content: [payload] },
  ];
  if (!zip) return own;
  own.push({ name: RESOURCES_SCRIPT, content: [await dataStatement("evemakerResources", [zip], project.file)] });
  return [...own, ...(zipResources ? [{ name: RESOURCES_ZIP, content: [zip] }] : looseFiles(resources, own))];
}

function isResource(file: PackedFile): boolean {
  return !isClassFile(file) && file.name !== COMMAND_LINE_ENTRY && file.name !== START_CLASS_ENTRY;
}
