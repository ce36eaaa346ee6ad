import type { Host } from "../host/host.ts";
import { JDK_HOME_FOLDER } from "../model/library-contract.ts";
import type { Loader } from "../model/loader.ts";
import { type Mount, mountPath } from "./mounted-files.ts";

/** Shows the JDK's data and settings under `java.home`, where its modules read them. A real file there comes first. */
export function jdkHomeMount(host: Host, boot: Loader): Mount {
  let home: string | undefined;
  return (path) => {
    if (!path.includes("/conf/") && !path.includes("/lib/")) return undefined;
    home ??= mountPath(host.files, host.properties()["java.home"] ?? ".").replace(/\/?$/, "/");
    const content = path.startsWith(home) ? boot.readResource(JDK_HOME_FOLDER + path.slice(home.length)) : undefined;
    return content && !host.files.status(path, true) ? content : undefined;
  };
}
