import type { NativeTables } from "../native.ts";
import { unsigned } from "./bytes.ts";
import { consoleNatives, descriptorNatives } from "./descriptors.ts";
import { fileNatives } from "./files.ts";
import { networkNatives } from "./network.ts";
import { processNatives } from "./processes.ts";
import { textNatives } from "./text.ts";
import { zlibNatives } from "./zlib.ts";

export const ioNatives: NativeTables = {
  "java/io/Console": ({ host }) => consoleNatives(host),
  "java/io/FileDescriptor": ({ host }) => descriptorNatives(host),
  "evemaker/internal/host/HostFiles": ({ host }) => fileNatives(host.files),
  "evemaker/internal/host/HostNetwork": ({ host }) => networkNatives(host),
  "evemaker/internal/host/HostProcess": ({ host }) => processNatives(host),
  "evemaker/internal/charset/Text": textNatives,
  "java/util/zip/ZlibStream": zlibNatives,
  "java/security/SecureRandom": ({ host }) => ({
    fill: (bytes: Int8Array) => host.fillSecureRandom(unsigned(bytes)),
  }),
};
