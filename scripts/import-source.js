import { build } from "esbuild";
import { root } from "./stale.js";

/** Loads a module that re-exports from the TypeScript in src/, which Node 20 cannot import itself. */
export async function importSource(contents) {
  const options = { bundle: true, format: "esm", platform: "node", packages: "external", write: false };
  const { outputFiles } = await build({ ...options, stdin: { contents, resolveDir: root } });
  return await import(`data:text/javascript;base64,${Buffer.from(outputFiles[0].contents).toString("base64")}`);
}
