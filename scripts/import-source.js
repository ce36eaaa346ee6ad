import { build } from "esbuild";
import { root } from "./stale.js";

/** Loads a module that re-exports from the TypeScript in src/, which Node 20 cannot import itself. */
export async function importSource(contents) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: root },
    bundle: true,
    format: "esm",
    write: false,
  });
  return await import(`data:text/javascript;base64,${Buffer.from(outputFiles[0].contents).toString("base64")}`);
}
