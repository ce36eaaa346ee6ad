const { readFileSync } = require("node:fs");
const { join } = require("node:path");
const { Script } = require("node:vm");

const folder = join(__dirname, "..", "dist", "cli");

/** Loads a bundle with the bytecode that the build saved for it. V8 ignores bytecode from another version of itself. */
function compile(name) {
  const filename = `${name}.cjs`;
  let cachedData;
  try {
    cachedData = readFileSync(join(folder, `${name}.bytecode`));
  } catch {
    // It only saves time.
  }
  const source = `(function(module,require,__dirname){${readFileSync(join(folder, filename), "latin1")}\n})`;
  const script = new Script(source, { filename, cachedData });
  const bundle = { exports: {} };
  script.runInThisContext()(bundle, require, folder);
  return { script, exports: bundle.exports };
}

module.exports = { compile, load: (name) => compile(name).exports };
