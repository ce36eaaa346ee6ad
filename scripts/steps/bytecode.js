import { execFileSync } from "node:child_process";
import { javac } from "../javac.js";
import { isStale, root } from "../stale.js";

const CLASSES = ".cache/warm-up";

const SAVE_AFTER_WARM_UP = `
  const { script, exports } = require("./bin/load-cached.js").compile("quick-run");
  process.on("exit", () => require("node:fs").writeFileSync("dist/cli/quick-run.bytecode", script.createCachedData()));
  exports.quickRun(["-Devemaker.compileAfter=8", "-cp", "${CLASSES}", "WarmUp"]);`;

/**
 * Saves V8's bytecode for `run`, once a program has made it compile the parts of the VM that most programs need.
 * It compiles early, so that both the interpreter and the compiler are among them.
 */
export async function buildBytecode() {
  if (isStale(`${CLASSES}/WarmUp.class`, ["scripts/WarmUp.java"])) {
    await javac(root, ["--release", "17", "-d", CLASSES, "scripts/WarmUp.java"]);
  }
  execFileSync(process.execPath, ["-e", SAVE_AFTER_WARM_UP], { cwd: root, stdio: ["ignore", "ignore", "inherit"] });
}
