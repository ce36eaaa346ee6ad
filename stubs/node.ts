// The script of the `node` target. The build puts the payload before it.

import { EveMakerError } from "../src/diagnostics/error.ts";
import { setAddonLoader } from "../src/host/node/addons.ts";
import { payloadOf } from "./node/payload-file.ts";
import { exitAfter, runApplication } from "./node/start.ts";

declare const evemakerPayload: string;

void exitAfter(() => {
  if (!process.getBuiltinModule) {
    const message = `This program needs Node 20.19 or later, and this is ${process.versions.node}.`;
    throw new EveMakerError("old-node", { message });
  }
  setAddonLoader((name) => process.getBuiltinModule("node:module").createRequire(__filename)(name));
  return runApplication(payloadOf(Buffer.from(evemakerPayload, "base64"), __filename), process.argv.slice(2));
});
