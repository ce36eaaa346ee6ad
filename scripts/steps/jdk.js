import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { importSource } from "../import-source.js";
import { isStale, root } from "../stale.js";

/** The taken classes once more, in the form that javac reads. */
export const JDK_CLASSES = join(root, ".cache/jdk/classes.jar");
const RECORD = join(root, ".cache/jdk/taken.json");

const source = await importSource(`
  export * from "./src/jdk/extract.ts";
  export * from "./src/jdk/given.ts";
  export * from "./src/jdk/installation.ts";
  export { fetchedJdk, fromConda } from "./src/targets/java-runtime/fetch.ts";
  export { CONDA_JDK } from "./src/targets/java-runtime/pins.ts";
  export { hostPlatform } from "./src/targets/platform.ts";
  export { memoryFile } from "./src/files/packed-file.ts";
  export { zipChunks } from "./src/zip/writer.ts";`);

/** Finds the JDK to build with, and makes it `JAVA_HOME`: a javac cannot read the classes of a later release. */
export async function chooseJdk(given) {
  const candidates = given === undefined ? source.installedJdks() : [source.jdkIn(given)];
  const isSupported = ({ release }) => source.SUPPORTED_RELEASES.includes(release);
  const found = candidates.find(isSupported);
  for (const jdk of found ? candidates.slice(0, candidates.indexOf(found)) : candidates) {
    console.error(`${jdk.home}: ${source.passedOver(jdk).message}`);
  }
  const jdk = found ?? (await pinnedJdk());
  process.env.JAVA_HOME = jdk.home;
  return jdk;
}

async function pinnedJdk() {
  const [{ version }, platform] = [source.CONDA_JDK, source.hostPlatform()];
  const onProgress = () => console.error(`Fetching OpenJDK ${version} from conda-forge.`);
  try {
    return (await source.fetchedJdk(version, platform, [source.fromConda(version, platform, { onProgress })])).jdk;
  } catch (cause) {
    const releases = source.SUPPORTED_RELEASES.join(" or ");
    throw new Error(
      `Building from source needs a JDK, version ${releases}, or micromamba, mamba or conda to fetch one.`,
      { cause },
    );
  }
}

/** Writes dist/jdk.eve. */
export async function takeModules(jdk) {
  const isSameJdk = existsSync(RECORD) && readFileSync(RECORD, "utf8") === JSON.stringify(jdk);
  const inputs = [
    "src/jdk/taken.ts",
    "src/jdk/desktop.ts",
    "src/jdk/extract.ts",
    "src/jdk/archive.ts",
    "src/eveformat/blocks.ts",
    "src/classfile/sections.ts",
  ];
  if (isSameJdk && !isStale("dist/jdk.eve", inputs)) return;
  const files = source.takeFiles(jdk);
  const classes = files.filter(({ name }) => name.endsWith(".class") && !name.startsWith("META-INF/"));
  const jar = source.zipChunks(
    classes.map(({ name, data }) => source.memoryFile(name, data)),
    { store: true },
  );
  const chunks = [];
  for await (const chunk of jar) chunks.push(chunk);
  for (const folder of [".cache/jdk", "dist"]) mkdirSync(join(root, folder), { recursive: true });
  writeFileSync(JDK_CLASSES, Buffer.concat(chunks));
  writeFileSync(join(root, "dist/jdk-release.txt"), `${jdk.release}\n`);
  writeFileSync(join(root, "dist/jdk.eve"), source.jdkArchiveOf(jdk, files));
  writeFileSync(RECORD, JSON.stringify(jdk));
}
