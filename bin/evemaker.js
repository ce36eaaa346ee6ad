#!/usr/bin/env node
// CommonJS (see package.json here), because starting Node's ES module loader costs time on every run.
const args = process.argv.slice(2);
const runFullCommandLine = () => require("../dist/cli/main.cjs").main(args);

// A program should start as soon as it can, so a plain `run` has a bundle of its own.
if (args[0] === "run") require("./load-cached.js").load("quick-run").quickRun(args.slice(1), runFullCommandLine);
else runFullCommandLine();
