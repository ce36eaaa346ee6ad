// Adds, sorts and searches 100,000 records with each library, and compares the processor's time, which a busy machine
// disturbs less than the clock's.
//
//   EVE_SDK=.../programs JAVA8=.../bin/java xvfb-run -a node bench/database.js

import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const { EVE_SDK, JAVA8 } = process.env;
const work = mkdtempSync(join(tmpdir(), "evemaker-bench-"));
const ourJar = join(root, "dist/eve.jar");
const commands = {
  "the original": [JAVA8, "-XX:-PrintWarnings", "-cp", join(EVE_SDK, "eve.jar") + delimiter + work],
  "eve.jar on Java 8": [JAVA8, "-cp", ourJar + delimiter + work],
  "our VM": [process.execPath, join(root, "bin/evemaker.js"), "run", "-cp", work],
};

/** bash's `times` gives the user's and the system's time of its children on its second line. */
function measure(command, variant) {
  rmSync(join(work, "records.db"), { force: true });
  const script = ["-c", '"$@" && times', "bash", ...command, "Records", variant];
  const [answer, , times] = execFileSync("bash", script, { cwd: work, encoding: "utf8" }).split("\n");
  const seconds = [...times.matchAll(/(\d+)m([\d.]+)s/g)].reduce((sum, [, m, s]) => sum + 60 * m + Number(s), 0);
  return { answer, seconds };
}

try {
  execFileSync("javac", [
    "--release",
    "8",
    "-nowarn",
    "-cp",
    ourJar,
    "-d",
    work,
    join(root, "bench/database/Records.java"),
  ]);
  for (const variant of ["plain", "indexed"]) {
    let original;
    for (const [name, command] of Object.entries(commands)) {
      const { answer, seconds } = measure(command, variant);
      original ??= { answer, seconds };
      if (answer !== original.answer) throw new Error(`${name} found ${answer}, and the original ${original.answer}`);
      console.log(
        `${variant}, ${name}: ${seconds.toFixed(2)} s, ${(seconds / original.seconds).toFixed(2)}x the original's time`,
      );
    }
  }
} finally {
  rmSync(work, { recursive: true });
}
