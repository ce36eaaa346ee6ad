import { type PackedFile, readText } from "../files/packed-file.ts";

/** From the main section of the manifest among `files`. Undefined if it is absent or empty. */
export function manifestAttribute(files: readonly PackedFile[], name: string): string | undefined {
  const manifest = files.findLast((file) => file.name === "META-INF/MANIFEST.MF");
  // The main section ends at a blank line, and a line that starts with a space continues the one before.
  const [main] = (manifest ? readText(manifest) : "").replace(/\r\n?/g, "\n").replaceAll("\n ", "").split("\n\n");
  return new RegExp(`^${name}:(.*)$`, "im").exec(main)?.[1].trim() || undefined;
}
