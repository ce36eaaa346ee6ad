import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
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
  saveSeedCache();
}

/** The same for executables that hold this Node: the cache that one leaves. Not every Node can be a runtime. */
function saveSeedCache() {
  const stubs = join(root, "dist/stubs");
  for (const name of readdirSync(stubs)) if (name.startsWith("seed-")) rmSync(join(stubs, name));
  const target = { linux: "linux", win32: "windows-console" }[process.platform];
  if (!target) return;
  const cwd = mkdtempSync(join(tmpdir(), "evemaker-"));
  try {
    const project = { name: "WarmUp", startingClass: "WarmUp", sources: [{ path: join(root, CLASSES) }] };
    writeFileSync(join(cwd, "evemaker.json"), JSON.stringify(project));
    const options = { cwd, env: { ...process.env, EVEMAKER_CACHE: cwd } };
    const words = [join(root, "bin/evemaker.js"), "build", "--json", "-t", target, "--runtime", process.execPath];
    const { status, stdout } = spawnSync(process.execPath, words, options);
    if (status !== 0) return;
    const { path } = JSON.parse(stdout).outputs.find((output) => output.target === target);
    if (spawnSync(path, ["evemaker.json"], options).status !== 0) return;
    const [kept] = readdirSync(join(cwd, "code"));
    // Not copied, which would leave it readable only by its owner.
    const seed = join(stubs, `seed-${process.version}-${process.platform}-${process.arch}.bin`);
    writeFileSync(seed, readFileSync(join(cwd, "code", kept)));
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}
