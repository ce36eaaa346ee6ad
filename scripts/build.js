// Builds dist/. Name steps to run only those: `node scripts/build.js bundles`. `--jdk DIR` chooses the JDK.
import { parseArgs } from "node:util";
import { buildApiIndex } from "./steps/api.js";
import { buildBundles } from "./steps/bundles.js";
import { buildBytecode } from "./steps/bytecode.js";
import { buildClassLibrary } from "./steps/classlib.js";
import { chooseJdk, takeModules } from "./steps/jdk.js";
import { buildTypes } from "./steps/types.js";

const steps = {
  bundles: buildBundles,
  jdk: takeModules,
  classlib: buildClassLibrary,
  api: buildApiIndex,
  bytecode: buildBytecode,
  types: buildTypes,
};

const { values, positionals } = parseArgs({ options: { jdk: { type: "string" } }, allowPositionals: true });
const chosen = positionals.length > 0 ? positionals : Object.keys(steps);
for (const name of chosen) {
  if (!Object.hasOwn(steps, name)) {
    console.error(`There is no step "${name}". The steps are: ${Object.keys(steps).join(", ")}.`);
    process.exit(2);
  }
}
try {
  const jdk = await chooseJdk(values.jdk);
  for (const name of chosen) await steps[name](jdk);
} catch (error) {
  console.error(error.message);
  process.exit(1);
}
