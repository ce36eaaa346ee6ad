// npm runs this after `npm ci`, before `npm pack`, and in the clone that it makes for a git URL.
import { execFileSync } from "node:child_process";
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from "node:fs";
import { join } from "node:path";
import { root } from "./stale.js";

const { npm_config_global, npm_config_global_prefix, npm_execpath, _PACOTE_NO_PREPARE_: gitUrl } = process.env;

// npm lets --global reach the install that it runs in its clone. So the clone gets no dependencies, and the package's
// place becomes a link to the clone, which is about to be deleted.
if (npm_config_global === "true" && gitUrl) {
  const place = join(npm_config_global_prefix, process.platform === "win32" ? "" : "lib", "node_modules", "evemaker");
  if (existsSync(place) && lstatSync(place).isSymbolicLink() && realpathSync(place) === realpathSync(root)) {
    unlinkSync(place);
    mkdirSync(place);
  }
  const install = ["ci", "--global=false", "--prefix", root, "--include=dev", "--ignore-scripts", "--no-audit"];
  execFileSync(process.execPath, [npm_execpath, ...install], { cwd: root, stdio: "inherit" });
}
await import("./build.js");
