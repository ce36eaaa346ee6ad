// npm runs this after `npm ci`, before `npm pack`, and in the clone that it makes for a git URL.
import { execFileSync } from "node:child_process";
import { copyFileSync, existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from "node:fs";
import { join } from "node:path";
import { root } from "./stale.js";

const { npm_config_global, npm_config_global_prefix, npm_execpath, _PACOTE_NO_PREPARE_: gitUrl } = process.env;

function installInto(folder, ...options) {
  const words = ["ci", "--global=false", "--prefix", folder, "--ignore-scripts", "--no-audit", ...options];
  // npm passes its own --include=dev on through the environment, where it would outrank --omit=dev.
  const env = { ...process.env, npm_config_include: "optional" };
  execFileSync(process.execPath, [npm_execpath, ...words], { cwd: folder, env, stdio: "inherit" });
}

/** Turns the package's global place from a link to the clone back into a folder with the dependencies. */
function restoreGlobalPlace() {
  const place = join(npm_config_global_prefix, process.platform === "win32" ? "" : "lib", "node_modules", "evemaker");
  if (!existsSync(place) || !lstatSync(place).isSymbolicLink() || realpathSync(place) !== realpathSync(root)) return;
  unlinkSync(place);
  mkdirSync(place);
  for (const name of ["package.json", "package-lock.json"]) copyFileSync(join(root, name), join(place, name));
  installInto(place, "--omit=dev");
  unlinkSync(join(place, "package-lock.json"));
}

// npm lets --global reach the install that it runs in its clone. So the clone gets no dependencies, and a link to the
// clone, which is about to be deleted, replaces the package's place and what was already unpacked there.
if (npm_config_global === "true" && gitUrl) {
  restoreGlobalPlace();
  installInto(root, "--include=dev");
}
await import("./build.js");
