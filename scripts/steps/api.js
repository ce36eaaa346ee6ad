import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { javac } from "../javac.js";
import { isStale, root } from "../stale.js";

const OUTPUT = "dist/platform-api.tsv.gz";
const LISTER = "scripts/JavaApi.java";
const EVE_API = "data/eve-api.tsv";
const CLASSES = ".cache/java-api";

/** Lists what Java and Eve have, so that a machine with neither can tell what a target lacks. */
export async function buildApiIndex() {
  if (!isStale(OUTPUT, [LISTER, EVE_API])) return;
  await javac(root, ["--release", "17", "-d", CLASSES, LISTER]);
  const java = process.env.JAVA_HOME ? join(process.env.JAVA_HOME, "bin", "java") : "java";
  const words = ["-XX:TieredStopAtLevel=1", "-cp", CLASSES, "JavaApi"];
  const javaApi = execFileSync(java, words, { cwd: root, maxBuffer: 1 << 26 });
  const eveApi = readFileSync(join(root, EVE_API), "utf8").replaceAll("\r", "");
  mkdirSync(join(root, "dist"), { recursive: true });
  writeFileSync(join(root, OUTPUT), gzipSync(eveApi + javaApi, { level: 9 }));
}
