import { gunzipSync } from "node:zlib";
import { unpackTar } from "modern-tar";
import { asBuffer } from "../bytes/as-buffer.ts";
import { fetchFailed } from "./fetching.ts";

const MAX_BYTES = 2 ** 30;

/** The plain files of a .tar.gz whose checksum is already known to be right. */
export async function readTarball(
  gzipped: Buffer,
  origin: string,
  isWanted: (name: string) => boolean = () => true,
): Promise<Map<string, Buffer>> {
  try {
    const entries = await unpackTar(gunzipSync(gzipped, { maxOutputLength: MAX_BYTES }), {
      strict: true,
      filter: ({ type, name }) => type === "file" && isWanted(name),
    });
    return new Map(entries.map(({ header, data }) => [header.name, asBuffer(data ?? new Uint8Array(0))]));
  } catch (error) {
    throw fetchFailed(`${origin} cannot be unpacked: ${(error as Error).message.replace(/\.$/, "")}.`);
  }
}
