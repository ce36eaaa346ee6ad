import { EveMakerError } from "../diagnostics/error.ts";
import { hasEveMagic } from "../eveformat/container.ts";
import type { EveArchive } from "../eveformat/reader.ts";
import { openEve } from "../files/eve-files.ts";
import { FileBytes } from "../files/file-bytes.ts";
import type { PackedFile } from "../files/packed-file.ts";
import type { CarriedJar } from "../targets/program.ts";
import { endsInZip } from "../zip/bounds.ts";

export interface OpenArchive {
  files: PackedFile[];
  /** Undefined for anything else. */
  eve: EveArchive | undefined;
  /** Of a built target that has libraries. */
  jars?: CarriedJar[];
}

const HEAD_BYTES = 100;

/** Whether the file claims, by its bytes or its name, to be something that `openArchive` reads. */
export function looksLikeArchive(path: string): boolean {
  const source = new FileBytes(path);
  const head = source.subarray(0, HEAD_BYTES);
  return (
    hasEveMagic(head) || hasZipMagic(head) || isTarget(head) || /\.(e[vw]e|jar|zip)$/i.test(path) || endsInZip(source)
  );
}

/** The files of an .eve, .ewe, jar, zip or built target, told apart by content. */
export async function openArchive(path: string): Promise<OpenArchive> {
  const source = new FileBytes(path);
  const head = source.subarray(0, HEAD_BYTES);
  if (isTarget(head) && !/\.(jar|zip)$/i.test(path)) {
    try {
      return { ...(await (await import("../targets/open.ts")).openTarget(source)), eve: undefined };
    } catch (error) {
      // Other packagers put a jar after their launcher.
      if (!(error instanceof EveMakerError && error.code === "no-application" && endsInZip(source))) throw error;
    }
  }
  if (hasEveMagic(head) || (/\.e[vw]e$/i.test(path) && !hasZipMagic(head))) return openEve(source);
  if (!looksLikeArchive(path)) {
    throw new EveMakerError("not-an-archive", {
      file: path,
      message: "Expected a folder, a jar, a zip or an .eve archive, but found another kind of file.",
      hint: "To pack a single file, name its folder as the source and the file as the mask.",
    });
  }
  const { readZip } = await import("../zip/reader.ts");
  return { files: await readZip(source), eve: undefined };
}

/** An executable, or the script or page of one of our targets. */
function isTarget(head: Uint8Array): boolean {
  const text = String.fromCharCode(...head);
  return /^(MZ|\x7fELF)|globalThis\.evemakerPayload=|<meta name="generator" content="evemaker"/.test(text);
}

export function hasZipMagic(head: Uint8Array): boolean {
  return head[0] === 0x50 && head[1] === 0x4b && head[2] < 8;
}
