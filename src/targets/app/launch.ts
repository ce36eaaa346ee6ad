// What a folder's launcher gives to Java, and the jars that it names.

import { extname } from "node:path";
import { parseClassFile } from "../../classfile/class-file.ts";
import { FileBytes } from "../../files/file-bytes.ts";
import { byName, contentOf, type PackedFile } from "../../files/packed-file.ts";
import { MANIFEST_ENTRY, mainAttribute, manifestOptions } from "../../jars/manifest.ts";
import { builtFile } from "../../package/files.ts";
import { invocationOf } from "../../vm/invocation.ts";
import { readZip } from "../../zip/reader.ts";
import { zipChunks } from "../../zip/writer.ts";
import { filesForJava } from "../jar.ts";
import { withManifest } from "../jar-manifest.ts";
import { mentionsIn } from "../java-runtime/mentions.ts";
import { javaLibraryFiles } from "../library/select.ts";
import { survivesMerging } from "../merge.ts";
import { manifestFirst } from "../parts.ts";
import { allFilesOf, overlay, type Program } from "../program.ts";
import type { TargetFile, TargetJob } from "../target.ts";

/** Holds `JarMain` with the stored command line, and Eve's library if the program needs that. */
export const LAUNCH_JAR = "eve-launch.jar";
const PLAIN_LAUNCH_CLASSES =
  /^evemaker\/launch\/(FailedMain|JarMain|JavaOptions|Launcher|OptionsFile|PlainMain|Restart)\.class$/;

/** `$APPDIR` in its texts is the launcher's folder. */
export interface Launch {
  /** The application's jars and perhaps `.`, by their paths from that folder. */
  classPath: string[];
  options: string[];
  /** Dotted. Undefined if only Eve's launcher can start the program. */
  plainMain: string | undefined;
  /** The stored ones. */
  arguments: readonly string[];
  /** For choosing modules. */
  mentions: Set<string>;
  /** By their paths from the launcher's folder. */
  files: TargetFile[];
}

/** `launcher` is the name of the file that starts it. */
export async function launchOf(job: TargetJob, launcher: string): Promise<Launch> {
  const { program, packing, task } = job;
  const { switches, vmOptions, args } = invocationOf({ ...program.command, startingClass: "" });
  const mentions = await mentionsIn([...allFilesOf(program), ...program.beside], task);
  const usesEve = switches.length > 0 || [...mentions].some((name) => /^eve(maker)?\//.test(name));
  const plainMain = !usesEve && hasMain(program) ? program.command.startingClass : undefined;
  const library = plainMain
    ? (await readZip(new FileBytes(builtFile("eve.jar")))).filter(({ name }) => PLAIN_LAUNCH_CLASSES.test(name))
    : await javaLibraryFiles(job);
  if (!plainMain) for (const name of await mentionsIn(library, task)) mentions.add(name);

  const manifest = byName(program.own).read(MANIFEST_ENTRY);
  // Eve's library paints into pictures of its own. Direct3D only delays their showing, and under Wine stops it.
  const inherited = [...(plainMain ? [] : ["-Dsun.java2d.d3d=false"]), ...inheritedOptions(manifest, job)];
  const facts = { launcher, ...(plainMain && { plain: "true" }) };
  const launchFiles = await filesForJava(job, [], { options: inherited, facts });
  // Eve's library shows the splash screens itself.
  const splash = plainMain ? await splashOf(job, launchFiles, manifest) : undefined;
  const jarOf = (name: string, files: readonly PackedFile[]): TargetFile => ({
    name,
    content: zipChunks(files, { ...task, store: packing.compress === "never", asJar: true }),
  });
  const attributes = { "Main-Class": plainMain ?? "", "Implementation-Version": program.project.settings.version };
  const jars = [...program.ownJars, ...program.libraries].map((jar): TargetFile => {
    if (jar.original) return { name: jar.name, content: contentOf(jar.original) };
    const files = jar.files.filter(survivesMerging);
    return jarOf(
      jar.name,
      jar === program.ownJars[0] ? withManifest(files, program, attributes) : manifestFirst(files),
    );
  });
  return {
    classPath: [...jars.map(({ name }) => name), ...(program.searchesItsFolder ? ["."] : [])],
    options: [...(splash ? [`-splash:$APPDIR/${splash.name}`] : []), ...inherited, ...vmOptions],
    plainMain,
    arguments: args,
    mentions,
    files: [...jars, jarOf(LAUNCH_JAR, overlay(launchFiles, library)), ...(splash ? [splash] : [])],
  };
}

function hasMain({ files, command }: Program): boolean {
  const classes = byName(files);
  const seen = new Set<string>();
  for (let name = command.startingClass?.replaceAll(".", "/"); name !== undefined && !seen.has(name); ) {
    seen.add(name);
    const bytes = classes.read(`${name}.class`);
    if (!bytes) return false;
    const { methods, superName } = parseClassFile(bytes, `${name}.class`);
    if (methods.some((method) => method.name === "eveMain")) return false;
    if (methods.some((method) => method.name === "main")) return true;
    name = superName;
  }
  return false;
}

/** What `java -jar` would take from the manifest. */
function inheritedOptions(manifest: Uint8Array | undefined, { program, diagnostics }: TargetJob): string[] {
  const code = "launcher-agent-ignored";
  if (mainAttribute(manifest, "Launcher-Agent-Class") && !diagnostics.some((each) => each.code === code)) {
    const message = "The manifest's Launcher-Agent-Class is not started, since Java is not run with -jar.";
    const hint = 'Give it a Premain-Class, and put -javaagent:$APPDIR/NAME.jar in "command.vmOptions".';
    diagnostics.push({ severity: "warning", code, file: program.project.file, message, hint });
  }
  const nativeAccess = mainAttribute(manifest, "Enable-Native-Access") ? ["--enable-native-access=ALL-UNNAMED"] : [];
  return [...manifestOptions(manifest), ...nativeAccess];
}

/** Java shows one picture, until the program's first window opens. */
async function splashOf(
  { program, isWindowed }: TargetJob,
  generated: readonly PackedFile[],
  manifest: Uint8Array | undefined,
): Promise<TargetFile | undefined> {
  const picture =
    generated.find(({ name }) => name === "META-INF/splash/1.png") ??
    program.own.find(({ name }) => name === mainAttribute(manifest, "SplashScreen-Image"));
  if (!picture || !(await isWindowed())) return undefined;
  return { name: `eve-splash${extname(picture.name)}`, content: contentOf(picture) };
}
