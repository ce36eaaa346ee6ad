import type { Chunks } from "../../files/packed-file.ts";
import type { Assembly } from "../executable.ts";
import { PAYLOAD_RESOURCE, RT_RCDATA } from "../payload/locate.ts";
import { concatChunks } from "../payload/writer.ts";
import { SEA_RESOURCE } from "../sea/blob.ts";
import { joinWithin, RESOURCE_LIMIT } from "../size-limits.ts";
import type { BuildContext } from "../target.ts";
import { iconOrDefault } from "../window-identity.ts";
import { editExecutable, resource, signatureWarnings } from "./pe.ts";
import { iconResources, manifestResource, splashResources, versionResource } from "./resources.ts";

export async function assembleWindows(
  { diagnostics }: BuildContext,
  { runtime, shape, payload, name, project }: Assembly,
  stub: Buffer,
  blob: Buffer,
): Promise<Chunks> {
  const resources = [
    versionResource(name, project),
    manifestResource(),
    ...(await iconResources(iconOrDefault(project), 1)),
    ...(project ? splashResources(project) : []),
    resource(RT_RCDATA, SEA_RESOURCE, blob),
    ...(shape.alwaysAppend
      ? []
      : [resource(RT_RCDATA, PAYLOAD_RESOURCE, await joinWithin(payload, RESOURCE_LIMIT, project?.file))]),
  ];
  const executable = editExecutable(stub, runtime.path, { resources, subsystem: shape.subsystem });
  if (runtime.isUsersOwn && !project?.settings.release.sign.length)
    diagnostics.push(...signatureWarnings(stub, runtime.path));
  return shape.alwaysAppend ? concatChunks([executable], payload) : [executable];
}
