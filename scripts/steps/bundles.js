import { rmSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { root } from "../stale.js";

const forNode = { absWorkingDir: root, bundle: true, platform: "node", target: "node20", packages: "external" };

// Each `import()` becomes a lazy `require`, so a command pays only for the code and packages that it uses.
const commonJs = {
  ...forNode,
  format: "cjs",
  supported: { "dynamic-import": false },
  define: { "import.meta.dirname": "__dirname", "import.meta.url": "undefined" },
};

// A bundle that calls packagePath must lie two folders below the package's root.
const bundles = [
  { ...forNode, format: "esm", splitting: true, entryPoints: ["src/index.ts"], outdir: "dist/lib" },
  { ...commonJs, entryPoints: ["src/cli/main.ts"], outfile: "dist/cli/main.cjs" },
  { ...commonJs, entryPoints: ["src/cli/quick-run.ts"], outfile: "dist/cli/quick-run.cjs" },
];

export async function buildBundles() {
  // The library's chunks are named by their content, so old ones would pile up.
  rmSync(join(root, "dist/lib"), { recursive: true, force: true });
  // V8 tells stale bytecode only by the length of its source.
  rmSync(join(root, "dist/cli/quick-run.bytecode"), { force: true });
  await Promise.all(bundles.map((options) => build(options)));
}
