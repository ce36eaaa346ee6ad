// The files of a runtime other than its classes.

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import type { EveFile } from "../../eveformat/container.ts";
import { FileBytes } from "../../files/file-bytes.ts";
import type { PackedFile } from "../../files/packed-file.ts";
import { reading, statIfThere } from "../../files/system-error.ts";
import { incomplete, licenceOf } from "../../jdk/extract.ts";
import type { Jdk } from "../../jdk/installation.ts";
import { readZip } from "../../zip/reader.ts";
import { linkNeedsOf } from "../elf-sections.ts";
import { DEBIAN_PACKAGES } from "../system-libraries.ts";

/**
 * Not every JDK has the jmods that would tell. A word is the start of a path below `conf/` or `lib/`, or a library's name
 * without its prefix and extension. Without jmods, a file that is not listed is kept.
 */
const OWNERS: Record<string, string> = {
  "java.desktop": `awt awt_headless awt_lwawt awt_xawt fontmanager freetype javajpeg jawt jsound lcms mlib_image osx osxapp
    osxui splashscreen accessibility. fontconfig. fonts/ psfont. psfontj2d. shaders. sound. swing.`,
  "java.instrument": "instrument",
  "java.logging": "logging.",
  "java.management": "management",
  "java.prefs": "prefs",
  "java.rmi": "rmi",
  "java.security.jgss": "j2gss osxkrb5 sspi_bridge w2k_lsa_auth",
  "java.smartcardio": "j2pcsc",
  "java.xml": "jaxp. jaxp-strict.",
  "jdk.accessibility": "javaaccessbridge windowsaccessbridge-64",
  "jdk.attach": "attach",
  "jdk.compiler": "ct.",
  "jdk.crypto.cryptoki": "j2pkcs11 security/nss.",
  "jdk.crypto.mscapi": "sunmscapi",
  "jdk.hotspot.agent": "saproc",
  "jdk.incubator.vector": "jsvml sleef",
  "jdk.internal.le": "le",
  "jdk.jdi": "dt_shmem",
  "jdk.jdwp.agent": "dt_socket jdwp",
  "jdk.jfr": "jfr/",
  "jdk.jpackage": "jpackage",
  "jdk.management": "management_ext",
  "jdk.management.agent": "management_agent management/",
  "jdk.net": "extnet",
  "jdk.sctp": "sctp",
  "jdk.security.auth": "jaas",
};

/** For developers, for other VMs than the server one, made for the whole image, or a part of Windows 10. */
const LEFT_OUT = [
  /\.(jsa|lib|a|pdb|map|diz|debuginfo|binfmt|cfg-default)$|\.dSYM\//,
  /^lib\/(modules|src\.zip|jexec|libatk-wrapper\.so)$|^(bin|lib)\/(client|minimal|zero|dcevm)\//,
  /^bin\/(?!javaw?(\.exe)?$|.*\.dll$)|^bin\/(api-ms-win-|ucrtbase\.)/i,
];
/** In an installed JDK these are the machine's own, such as the certificates that it trusts. The jmods have the maker's. */
const SETTINGS = /^(conf\/|lib\/(security\/|jvm\.cfg$|psfont))/;
const INDISPENSABLE = { "the program java": /^bin\/java(\.exe)?$/, "the server VM": /\/server\/(lib)?jvm\.\w+$/ };

export async function homeFiles(jdk: Jdk, modules: readonly string[]): Promise<EveFile[]> {
  const { home } = jdk;
  const asBuilt = await filesOfJmods(home, modules);
  const onDisk = new Set(["bin", "conf", "lib"].flatMap((folder) => namesUnder(home, folder)));
  const belongs = (name: string): boolean => {
    const owner = ownerOf(name);
    return owner === undefined ? asBuilt.size === 0 : modules.includes(owner);
  };
  // Debian's headless JDK lacks the libraries for windows, and conda-forge's those of Visual C++, but their jmods do not.
  const wanted = [...new Set([...asBuilt.keys(), ...[...onDisk].filter(belongs)])].filter(
    (name) => !LEFT_OUT.some((kind) => kind.test(name)),
  );
  for (const [what, pattern] of Object.entries(INDISPENSABLE)) {
    if (!wanted.some((name) => pattern.test(name))) throw incomplete(jdk, what);
  }
  const notices = modules.flatMap((module) => namesUnder(home, `legal/${module}`)).filter((name) => /\.md$/.test(name));
  const files = [...wanted, ...notices].map((name) => {
    const original = SETTINGS.test(name) || !onDisk.has(name) ? asBuilt.get(name) : undefined;
    return { name, data: original?.read() ?? readFile(join(home, name)) };
  });
  const facts = readFile(join(home, "release")).toString();
  return [
    ...files,
    ...librariesOfPrefix(home, files),
    { name: "legal/java.base/LICENSE", data: Buffer.from(licenceOf(jdk).join("\n\n")) },
    { name: "release", data: Buffer.from(facts.replace(/^MODULES=.*/m, `MODULES="${modules.join(" ")}"`)) },
  ];
}

/** By their places in a JDK. Empty if it has no jmods. */
async function filesOfJmods(home: string, modules: readonly string[]): Promise<Map<string, PackedFile>> {
  const jmods = modules.map((module) => join(home, "jmods", `${module}.jmod`));
  if (!jmods.every((path) => existsSync(path))) return new Map();
  const files = (await Promise.all(jmods.map((path) => readZip(new FileBytes(path))))).flat();
  const own = files.filter(({ name }) => /^(bin|conf|lib)\//.test(name));
  return new Map(own.map((file) => [file.name.replace(/^lib(?=\/.*\.dll$)/, "bin"), file]));
}

function ownerOf(path: string): string | undefined {
  const library = /^(?:lib\/lib|bin\/)([^/]+)\.(?:so|dylib|dll)$/.exec(path)?.[1].toLowerCase();
  const inFolder = path.slice(path.indexOf("/") + 1);
  const matches = (word: string): boolean =>
    /[./]$/.test(word) ? !library && inFolder.startsWith(word) : word === library;
  return Object.keys(OWNERS).find((module) => OWNERS[module].split(/\s+/).some(matches));
}

/** A conda prefix holds libraries for its JDK, and some are of versions that few systems have. */
function librariesOfPrefix(home: string, files: readonly EveFile[]): EveFile[] {
  const prefix = join(home, "..", "..");
  const records = namesUnder(prefix, "conda-meta").filter((name) => name.endsWith(".json"));
  const needed = new Set(
    records.length > 0 ? files.flatMap(({ data }) => linkNeedsOf(Buffer.from(data)).libraries) : [],
  );
  return [...needed]
    .filter((name) => !DEBIAN_PACKAGES.has(name) && !files.some((file) => basename(file.name) === name))
    .filter((name) => existsSync(join(prefix, "lib", name)))
    .flatMap((name) => {
      const record = records.map((each) => readFile(join(prefix, each))).find((text) => text.includes(`"lib/${name}"`));
      // conda leaves a package's licence in its own cache, and records where.
      const folder = join(JSON.parse(String(record ?? "{}")).extracted_package_dir ?? prefix, "info");
      const licences = namesUnder(folder, "licenses").map((each) => ({
        name: `legal/${name}/${basename(each)}`,
        data: readFile(join(folder, each)),
      }));
      return [{ name: `lib/${name}`, data: readFile(join(prefix, "lib", name)) }, ...licences];
    });
}

/** Sorted, through links. One that leads nowhere is passed over. */
function namesUnder(root: string, name: string): string[] {
  const stats = statIfThere(join(root, name));
  if (!stats?.isDirectory()) return stats?.isFile() ? [name] : [];
  const children = reading(join(root, name), () => readdirSync(join(root, name)));
  return children.sort().flatMap((child) => namesUnder(root, `${name}/${child}`));
}

function readFile(path: string): Buffer {
  return reading(path, () => readFileSync(path));
}
