import { deflateRawSync } from "node:zlib";
import { writeBlock } from "../eveformat/blocks.ts";
import type { EveFile } from "../eveformat/container.ts";

/** An entry of the archive that `src/eveformat/blocks.ts` describes. */
export function deflatedBlock(files: readonly EveFile[]): EveFile {
  return { name: files[0].name, data: deflateRawSync(writeBlock(files)) };
}
