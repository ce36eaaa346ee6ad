import { createHash, type Hash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { toDiagnostic } from "../diagnostics/diagnostic.ts";
import { EveMakerError } from "../diagnostics/error.ts";
import type { Chunks } from "../files/packed-file.ts";
import { withStaging } from "../files/staging.ts";
import { reading } from "../files/system-error.ts";
import { PACKAGE_KINDS, type PackageKind } from "../project/target-names.ts";
import { PACKAGE_MAKERS, type PackageJob, packageStem } from "../targets/packages/package.ts";
import type { WrittenTarget } from "../targets/target.ts";
import type { BuildOutput } from "./archive.ts";
import type { BuildOptions } from "./build.ts";
import { CHECKSUMS_FILE, PACKAGES_FOLDER } from "./outputs.ts";

/** Wraps each target in each kind that suits it. A package that fails adds a diagnostic, and does not stop the others. */
export async function writePackages(
  { written, isComplete }: { written: readonly WrittenTarget[]; isComplete: boolean },
  targetsFolder: string,
  context: Omit<PackageJob, "target">,
  options: BuildOptions,
): Promise<BuildOutput[]> {
  const { program, diagnostics } = context;
  const { file, settings } = program.project;
  const folder = join(targetsFolder, PACKAGES_FOLDER);
  const outputs: BuildOutput[] = [];
  let checksums: BuildOutput | undefined;
  for (const kind of new Set(options.packages ?? settings.packages)) {
    if (!PACKAGE_KINDS.includes(kind)) {
      const hint = `The kinds are ${PACKAGE_KINDS.join(", ")}.`;
      diagnostics.push({
        severity: "error",
        code: "unknown-package",
        file,
        message: `There is no package "${kind}".`,
        hint,
      });
      continue;
    }
    const { suits, wraps } = PACKAGE_MAKERS[kind];
    // With -t, the project's own packages may well be for other targets.
    if (!written.some(suits) && isComplete && (options.packages || !options.targets)) {
      const message = `No ${kind} was made, because it suits none of the targets.`;
      const severity = options.packages ? "error" : "warning";
      diagnostics.push({ severity, code: "nothing-to-package", file, message, hint: `It wraps ${wraps}.` });
    }
    for (const target of written.filter(suits)) {
      try {
        const [output, sums] = await writePackage(kind, folder, { ...context, target }, outputs);
        outputs.push(output);
        checksums = sums;
      } catch (error) {
        const { message, ...details } = toDiagnostic(error);
        diagnostics.push({ ...details, message: `The ${kind} of "${target.name}" was not made. ${message}` });
      }
    }
  }
  if (!checksums) return outputs;
  if (!settings.version.trim()) {
    const message = "The project has no version, so the packages' names hold none.";
    diagnostics.push({ severity: "note", code: "no-version", file, message, hint: 'Give it a "version".' });
  }
  return [...outputs, checksums];
}

/** The package and the file of checksums change together. */
async function writePackage(
  kind: PackageKind,
  folder: string,
  job: PackageJob,
  earlier: readonly BuildOutput[],
): Promise<BuildOutput[]> {
  const { ending, make } = PACKAGE_MAKERS[kind];
  const name = packageStem(job.program, job.target) + ending;
  const [path, listPath] = [join(folder, name), join(folder, CHECKSUMS_FILE)];
  if (earlier.some((output) => output.path === path)) {
    const message = `Another target's package is called ${name}.`;
    throw new EveMakerError("duplicate-target", { message, hint: "Build only one of the two." });
  }
  const content = await make(job, name);
  return await withStaging(async (staging) => {
    const hash = createHash("sha256");
    const bytes = await staging.write(path, hashed(content, hash));
    const list = Buffer.from(withChecksum(listPath, name, hash.digest("hex")));
    await staging.write(listPath, [list]);
    job.task.signal?.throwIfAborted();
    return [
      { target: job.target.name, path, bytes, package: kind },
      { target: "checksums", path: listPath, bytes: list.length },
    ];
  });
}

async function* hashed(chunks: Chunks, hash: Hash): AsyncGenerator<Uint8Array> {
  for await (const chunk of chunks) {
    hash.update(chunk);
    yield chunk;
  }
}

/** As `sha256sum -c` reads it. The lines of earlier builds stay for as long as their files do. */
function withChecksum(path: string, name: string, checksum: string): string {
  const text = existsSync(path) ? reading(path, () => readFileSync(path, "utf8")) : "";
  const sums = new Map(Array.from(text.matchAll(/^([\da-f]{64}) [ *](.+)$/gm), ([, sum, file]) => [file, sum]));
  const names = [...sums.set(name, checksum).keys()].filter(
    (each) => each === name || existsSync(join(path, "..", each)),
  );
  return names
    .sort()
    .map((each) => `${sums.get(each)}  ${each}\n`)
    .join("");
}
