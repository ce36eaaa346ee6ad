import { EveMakerError } from "../diagnostics/error.ts";
import type { Chunks } from "../files/packed-file.ts";
import { joinChunks } from "./payload/writer.ts";

// In base64 this stays below the longest string that V8 holds.
const MAX_BYTES = 350 * 1024 * 1024;

/** A statement that gives the bytes, in base64, to a global variable. */
export async function dataStatement(variable: string, content: Chunks, file: string): Promise<Buffer> {
  const bytes = await joinChunks(content);
  if (bytes.length <= MAX_BYTES) return Buffer.from(`globalThis.${variable}="${bytes.toString("base64")}";\n`);
  throw new EveMakerError("too-large-for-script", {
    file,
    message: "The application is larger than 350 MiB, which is the limit for a script or a page.",
    hint: "Build an executable, or for the node target turn on targetOptions.externalZip.",
  });
}
