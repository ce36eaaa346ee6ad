// Builds dist/. Name steps to run only those: `node scripts/build.js bundles`.
import { buildApiIndex } from "./steps/api.js";
import { buildBundles } from "./steps/bundles.js";
import { buildBytecode } from "./steps/bytecode.js";
import { buildClassLibrary } from "./steps/classlib.js";
import { buildTypes } from "./steps/types.js";

const steps = {
  bundles: buildBundles,
  classlib: buildClassLibrary,
  api: buildApiIndex,
  bytecode: buildBytecode,
  types: buildTypes,
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(steps);
for (const name of chosen) {
  if (!Object.hasOwn(steps, name)) {
    console.error(`There is no step "${name}". The steps are: ${Object.keys(steps).join(", ")}.`);
    process.exit(2);
  }
}
try {
  for (const name of chosen) await steps[name]();
} catch (error) {
  console.error(error.message);
  process.exit(1);
}
