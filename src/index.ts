export { EveMakerError } from "./diagnostics/error.ts";
export type { EveFile } from "./eveformat/container.ts";
export { readEve } from "./eveformat/reader.ts";
export { type WriteEveOptions, writeEve } from "./eveformat/writer.ts";
