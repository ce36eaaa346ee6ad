import { createHash } from "node:crypto";
import { appendFileSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { licenceComment, thirdPartyLicences } from "../licences.js";
import { root } from "../stale.js";

const forNode = { absWorkingDir: root, bundle: true, platform: "node", target: "node20", packages: "external" };

// Each `import()` becomes a lazy `require`, so a command pays only for the code and packages that it uses.
const commonJs = {
  ...forNode,
  format: "cjs",
  supported: { "dynamic-import": false },
  define: { "import.meta.dirname": "__dirname", "import.meta.url": "undefined" },
};

// The launchers that targets carry. Each holds all that it needs.
const stubs = {
  absWorkingDir: root,
  bundle: true,
  minify: true,
  legalComments: "none",
  metafile: true,
  outdir: "dist/stubs",
};
const nodeStubs = ["stubs/node.ts", "stubs/vm.ts"];

// Most trimmed programs neither draw, print, play nor deflate, and get a launcher without these. `src/targets/parts.ts` chooses.
const OPTIONAL_MODULES = [
  "vm/natives/java-util/zlib",
  "vm/natives/(eve-fx|java-desktop)/.+",
  "host/node/screen/display",
  "host/node/devices/.+",
  "host/screen/canvas-display",
  "host/browser/(page-windows|page-printing|web-audio)",
];
// A page's host opens no native library.
const NOT_IN_A_PAGE = ["vm/jni/native-libraries"];

/** Leaves the exports of those modules undefined. */
function without(modules) {
  const filter = new RegExp(`src/(${modules.join("|")})\\.ts$`.replaceAll("/", "."));
  return {
    name: "without",
    setup(bundler) {
      bundler.onLoad({ filter }, ({ path }) => {
        const names = readFileSync(path, "utf8").match(/(?<=^export (const|function|class) )\w+/gm);
        return { contents: `export let ${names.join()};` };
      });
    },
  };
}

const lean = { entryNames: "[name]-lean" };
const forNodeStubs = { ...commonJs, ...stubs, packages: "bundle", outExtension: { ".js": ".cjs" } };
const pageStub = { ...stubs, platform: "browser", format: "iife", target: "es2023", entryPoints: ["stubs/page.ts"] };

// A bundle that calls packagePath must lie two folders below the package's root.
const bundles = [
  { ...forNode, format: "esm", splitting: true, entryPoints: ["src/index.ts"], outdir: "dist/lib" },
  { ...commonJs, entryPoints: ["src/cli/main.ts"], outfile: "dist/cli/main.cjs" },
  { ...commonJs, entryPoints: ["src/cli/quick-run.ts"], outfile: "dist/cli/quick-run.cjs" },
  { ...forNodeStubs, entryPoints: nodeStubs },
  { ...forNodeStubs, ...lean, plugins: [without(OPTIONAL_MODULES)], entryPoints: ["stubs/node.ts"] },
  { ...pageStub, plugins: [without(NOT_IN_A_PAGE)] },
  { ...pageStub, ...lean, plugins: [without([...NOT_IN_A_PAGE, ...OPTIONAL_MODULES])] },
];

/** Two bundles, of which one holds the other as text. Gives the results of forNodeStubs. */
async function buildExecutableStub() {
  const main = await build({ ...forNodeStubs, entryPoints: ["stubs/executable-main.ts"], write: false });
  const source = `(function(require,codeCache){${main.outputFiles[0].text}})`;
  const define = {
    ...forNodeStubs.define,
    MAIN_HASH: JSON.stringify(createHash("sha256").update(source).digest("hex")),
  };
  const footer = { js: `function carriedMain(){//${JSON.stringify(source)}\n}` };
  const outer = await build({ ...forNodeStubs, define, footer, entryPoints: ["stubs/executable.ts"] });
  Object.assign(Object.values(outer.metafile.outputs)[0].inputs, Object.values(main.metafile.outputs)[0].inputs);
  return outer;
}

export async function buildBundles() {
  // The library's chunks are named by their content, so old ones would pile up.
  rmSync(join(root, "dist/lib"), { recursive: true, force: true });
  // V8 tells stale bytecode only by the length of its source.
  rmSync(join(root, "dist/cli/quick-run.bytecode"), { force: true });
  const bundled = [];
  for (const { metafile } of await Promise.all([...bundles.map((options) => build(options)), buildExecutableStub()])) {
    for (const [output, { inputs }] of Object.entries(metafile?.outputs ?? {})) {
      appendFileSync(join(root, output), licenceComment(Object.keys(inputs)));
      bundled.push(...Object.keys(inputs));
    }
  }
  writeFileSync(join(root, "dist/THIRD-PARTY-LICENSES.txt"), thirdPartyLicences(bundled));
}
