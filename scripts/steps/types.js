import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { isStale, root } from "../stale.js";

export function buildTypes() {
  if (!isStale("dist/types/index.d.ts", ["src", "tsconfig.json", "scripts/tsconfig.types.json"])) return;
  rmSync(join(root, "dist/types"), { recursive: true, force: true });
  const tsc = join(root, "node_modules/typescript/bin/tsc");
  execFileSync(process.execPath, [tsc, "-p", "scripts/tsconfig.types.json"], { cwd: root, stdio: "inherit" });
  removeUnreached(join(root, "dist/types"));
}

/** tsc declares every module that the library's code imports, and its types need few of them. */
function removeUnreached(folder) {
  const reached = new Set([join(folder, "index.d.ts")]);
  for (const path of reached) {
    for (const [, stem] of readFileSync(path, "utf8").matchAll(/"(\.[^"]*)\.[jt]s"/g)) {
      reached.add(join(dirname(path), `${stem}.d.ts`));
    }
  }
  for (const path of readdirSync(folder, { recursive: true }).map((name) => join(folder, name))) {
    if (!reached.has(path) && statSync(path).isFile()) rmSync(path);
  }
}
