// A Debian package, as deb(5) and deb-control(5) describe it. The target's folder becomes /usr/lib/NAME.

import { createHash } from "node:crypto";
import { EveMakerError } from "../../diagnostics/error.ts";
import { countOf, someOf } from "../../diagnostics/wording.ts";
import { type Chunks, chunksOf, memoryFile, type PackedFile } from "../../files/packed-file.ts";
import type { Project } from "../../project/project.ts";
import { joinChunks } from "../payload/writer.ts";
import { type Program, textFile } from "../program.ts";
import { DEBIAN_PACKAGES, systemNeedsOf } from "../system-libraries.ts";
import { desktopFiles } from "./desktop.ts";
import { badSetting, oneLine } from "./details.ts";
import { filesUnder, type PackageJob, SHARED_LIBRARY } from "./package.ts";
import { gzipped, PACKAGE_TIME, type TarEntry, tarGzChunks } from "./tar.ts";

const LINE_LENGTH = 78;
/** What lintian would say of any program that brings its own runtime. */
const OWN_RUNTIME_TAGS = ["embedded-library", "custom-library-search-path", "unstripped-binary-or-object"];

export async function makeDeb(job: PackageJob): Promise<Chunks> {
  const { program, target, task } = job;
  const { project } = program;
  const name = debianName(project);
  const version = debianVersion(project.settings.version);
  const maintainer = maintainerOf(job);
  const date = new Date(PACKAGE_TIME * 1000).toUTCString().replace("GMT", "+0000");
  const changes = `${name} (${version}) stable; urgency=medium\n\n  * Version ${version}.\n\n -- ${maintainer}  ${date}\n`;
  const shared = [
    memoryFile(`doc/${name}/changelog.gz`, gzipped(changes)),
    textFile(`doc/${name}/copyright`, copyrightOf(program, name, target.files)),
    textFile(`lintian/overrides/${name}`, OWN_RUNTIME_TAGS.map((tag) => `${name}: ${tag}\n`).join("")),
    ...(await desktopFiles(job, name)),
  ];
  const files = [...filesUnder(`usr/lib/${name}/`, target.files), ...filesUnder("usr/share/", shared)];
  const command = { ...textFile(`./usr/bin/${name}`, ""), linkTo: `../lib/${name}/${target.files[0].name}` };
  const fields = Object.entries({
    Package: name,
    Version: version,
    Architecture: target.platform?.architecture === "x64" ? "amd64" : "arm64",
    Maintainer: maintainer,
    "Installed-Size": String(files.reduce((sum, { size }) => sum + Math.ceil(size / 1024), 0)),
    Depends: (await dependenciesOf(job)).join(", "),
    Section: "misc",
    Priority: "optional",
    Homepage: oneLine(project.settings.release.homepage),
    Description: descriptionOf(program),
  }).flatMap(([key, value]) => (value ? `${key}: ${value}\n` : []));
  const control = [textFile("./control", fields.join("")), textFile("./md5sums", await md5sums(files))];
  const tarOf = (entries: TarEntry[]): Promise<Buffer> => joinChunks(tarGzChunks(entries, task));
  return [
    Buffer.from("!<arch>\n"),
    ...arMember("debian-binary", Buffer.from("2.0\n")),
    ...arMember("control.tar.gz", await tarOf(control)),
    ...arMember("data.tar.gz", await tarOf([...filesUnder("./", files), command])),
  ];
}

function debianName(project: Project): string {
  const { name, release } = project.settings;
  const plain = name.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
  const chosen = release.debianName || plain.replace(/[^a-z\d+.]+/g, "-").replace(/^[-+.]+|[-.]+$/g, "");
  if (/^[a-z\d][a-z\d+.-]+$/.test(chosen)) return chosen;
  // Debian has no names of one letter.
  if (!release.debianName && chosen) return `${chosen}-app`;
  throw badSetting(project, "release.debianName", chosen, "Give two or more of a to z, digits and hyphens.");
}

/** After a hyphen dpkg sees a later revision, and after a tilde what `2.0-rc.1` means: an earlier version. */
function debianVersion(version: string): string {
  const plain = version
    .trim()
    .replace(/^v(?=\d)/i, "")
    .replace(/-(?=[a-z])/gi, "~")
    .replace(/[^A-Za-z\d.+~]+/g, ".");
  return /^\d/.test(plain) ? plain : `0${plain && `~${plain}`}`;
}

function maintainerOf({ program: { project, name }, diagnostics }: PackageJob): string {
  const { release, company } = project.settings;
  const hint = 'Give "release.maintainer", such as "Ada Byron <ada@example.org>".';
  const given = oneLine(release.maintainer);
  if (/^[^<>]+ <[^\s<>@]+@[^\s<>@]+>$/.test(given)) return given;
  if (given) throw badSetting(project, "release.maintainer", given, hint);
  const message = "A deb must name a maintainer, so this one has an address that reaches nobody.";
  diagnostics.push({ severity: "note", code: "no-maintainer", file: project.file, message, hint });
  return `${oneLine((company || name).replace(/[^\p{L}\p{N}]+/gu, " ")) || "Unknown"} <nobody@unknown.invalid>`;
}

/** A summary, and then lines that start with a space. A lone dot stands for an empty one. */
function descriptionOf({ title, project }: Program): string {
  const [summary, ...rest] = project.settings.description
    .trim()
    .split(/\r\n?|\n/)
    .map(oneLine);
  const details = rest.join("\n").trim() || `This package installs ${oneLine(title)} with the runtime that it needs.`;
  const lines = details
    .split("\n")
    .flatMap((line) => line.match(new RegExp(`\\S.{0,${LINE_LENGTH - 1}}(?= |$)|\\S+`, "gu")) ?? ".");
  return [
    summary || "Java program with its own runtime",
    ...lines.map((line) => (/^\../.test(line) ? ` ${line}` : line)),
  ].join("\n ");
}

function copyrightOf({ title, project }: Program, name: string, files: readonly PackedFile[]): string {
  const { copyright, company } = project.settings;
  const runtime = files.some((file) => file.name.startsWith("runtime/legal/"))
    ? `The Java runtime is OpenJDK, under the GNU General Public License, version 2,
with the Classpath Exception. See /usr/lib/${name}/runtime/legal and
/usr/share/common-licenses/GPL-2.`
    : `The executable in /usr/lib/${name} holds the licences of its runtime as text.`;
  return `${title}\n${copyright || `Copyright by ${company || "its authors"}`}\n\n${runtime}\n`;
}

async function dependenciesOf({ program, target, isWindowed, diagnostics }: PackageJob): Promise<string[]> {
  const code = target.files.filter(({ name, isExecutable }) => isExecutable || SHARED_LIBRARY.test(name));
  const { libraries, glibc } = systemNeedsOf(code.map((file) => ({ name: file.name, data: file.read() })));
  // Our VM opens this one by name.
  const needed = new Set([...libraries, ...((await isWindowed()) ? ["libX11.so.6"] : [])]);
  const unknown = [...needed].filter((library) => !DEBIAN_PACKAGES.has(library));
  if (unknown.length > 0) {
    diagnostics.push({
      severity: "warning",
      code: "unknown-dependency",
      file: program.project.file,
      message: `The deb does not ask for ${countOf(unknown.length, "library", "libraries")} whose package is not known: ${someOf(unknown, 10)}.`,
      hint: 'Add them to "nativeLibraries", or tell your users to install them.',
    });
  }
  return [`libc6 (>= 2.${glibc})`, ...[...needed].flatMap((library) => DEBIAN_PACKAGES.get(library) ?? [])];
}

async function md5sums(files: readonly PackedFile[]): Promise<string> {
  let lines = "";
  for (const file of files) {
    if (file.name.includes("\n")) {
      const message = "dpkg cannot install a file whose name has a line break.";
      throw new EveMakerError("bad-resource-name", { file: file.origin, message, hint: "Rename it." });
    }
    const hash = createHash("md5");
    for await (const chunk of chunksOf(file)) hash.update(chunk);
    lines += `${hash.digest("hex")}  ${file.name}\n`;
  }
  return lines;
}

/** Its header holds the name, time, owner, group, mode and size. Members start at even offsets. */
function arMember(name: string, content: Buffer): Buffer[] {
  const widths = [16, 12, 6, 6, 8, 10];
  const header = [name, PACKAGE_TIME, 0, 0, 100644, content.length].map((field, at) =>
    String(field).padEnd(widths[at]),
  );
  return [Buffer.from(`${header.join("")}\`\n`), content, Buffer.from("\n".repeat(content.length % 2))];
}
