import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { isStale, root } from "../stale.js";

export function buildTypes() {
  if (!isStale("dist/types/index.d.ts", ["src", "tsconfig.json", "scripts/tsconfig.types.json"])) return;
  rmSync(join(root, "dist/types"), { recursive: true, force: true });
  const tsc = join(root, "node_modules/typescript/bin/tsc");
  execFileSync(process.execPath, [tsc, "-p", "scripts/tsconfig.types.json"], { cwd: root, stdio: "inherit" });
}
