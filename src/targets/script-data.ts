import type { Chunks } from "../files/packed-file.ts";
import { joinWithin, SCRIPT_LIMIT } from "./size-limits.ts";

/** A statement that gives the bytes, in base64, to a global variable. */
export async function dataStatement(variable: string, content: Chunks, file: string): Promise<Buffer> {
  const bytes = await joinWithin(content, SCRIPT_LIMIT, file);
  return Buffer.from(`globalThis.${variable}="${bytes.toString("base64")}";\n`);
}
