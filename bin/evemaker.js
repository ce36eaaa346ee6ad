#!/usr/bin/env node
// CommonJS (see package.json here), because starting Node's ES module loader costs time on every run.
require("../dist/cli/main.cjs").main(process.argv.slice(2));
