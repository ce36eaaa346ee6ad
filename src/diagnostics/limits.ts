import { EveMakerError } from "./error.ts";

export const MAX_PROJECT_BYTES = 16 * 2 ** 20;
const MAX_ARCHIVE_BYTES = 2 ** 31 - 1;
export const MAX_ENTRIES = 1_000_000;
export const MAX_FOLDER_DEPTH = 256;
export const MAX_POOLED_STRINGS = 16_384;
export const MAX_PIXELS = 64_000_000;

export function checkArchiveSize(bytes: number, file: string | undefined): void {
  if (bytes <= MAX_ARCHIVE_BYTES) return;
  throw new EveMakerError("archive-too-large", {
    file,
    message: "The contents come to 2 GiB or more, and the limit for an archive is under 2 GiB.",
    hint: "Leave large files out, or split them between several archives.",
  });
}

export function checkEntryCount(count: number, file: string | undefined): void {
  if (count <= MAX_ENTRIES) return;
  throw new EveMakerError("too-many-entries", {
    file,
    message: "There are more than 1,000,000 files, which is the limit for an archive.",
    hint: "Leave files out, or split them between several archives.",
  });
}
