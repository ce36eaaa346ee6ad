import { isUtf8 } from "node:buffer";
import { pipeline, Readable } from "node:stream";
import { crc32, createInflateRaw, inflateRawSync } from "node:zlib";
import yauzl from "yauzl";
import { EveMakerError } from "../diagnostics/error.ts";
import { checkArchiveSize, checkEntryCount } from "../diagnostics/limits.ts";
import type { NamedBytes } from "../files/file-bytes.ts";
import type { Chunks, PackedFile } from "../files/packed-file.ts";
import { DEFLATED, STORED } from "../jars/zip-records.ts";
import { zipWithin } from "./bounds.ts";

const LOCAL_HEADER_BYTES = 30;
const LOCAL_HEADER_SIGNATURE = 0x04034b50;

/**
 * The files of a zip, without its folders. yauzl reads the directory. The data is read here, because the class
 * loaders need it synchronously and because yauzl does not compare checksums.
 */
export async function readZip(file: NamedBytes): Promise<PackedFile[]> {
  const source = zipWithin(file);
  const files: PackedFile[] = [];
  try {
    // Without decodeStrings, yauzl also lets odd names through; it is for the extractor to judge them.
    const options = { decodeStrings: false, autoClose: false };
    const zip = await yauzl.fromRandomAccessReaderPromise(new DirectoryReader(source), source.length, options);
    checkEntryCount(zip.entryCount, source.path);
    let total = 0;
    for await (const entry of zip.eachEntry()) {
      const name = entryName(entry);
      total += entry.uncompressedSize;
      checkArchiveSize(total, source.path);
      if (!name.endsWith("/")) files.push(new ZipEntry(name, entry, source));
    }
  } catch (error) {
    throw damagedZip(source.path, error);
  }
  return files;
}

class DirectoryReader extends yauzl.RandomAccessReader {
  constructor(private readonly source: NamedBytes) {
    super();
  }

  override read(buffer: Buffer, offset: number, length: number, position: number, done: (error: Error | null) => void) {
    const bytes = this.source.subarray(position, position + length);
    buffer.set(bytes, offset);
    done(bytes.length === length ? null : new Error("it is cut short"));
  }
}

// Java and the original write UTF-8 without setting the flag for it, and code page 437 is hardly ever valid UTF-8.
function entryName({ fileNameRaw, generalPurposeBitFlag, extraFields }: yauzl.Entry): string {
  const flags = generalPurposeBitFlag | (isUtf8(fileNameRaw) ? 0x800 : 0);
  return yauzl.getFileNameLowLevel(flags, fileNameRaw, extraFields, false);
}

class ZipEntry implements PackedFile {
  readonly size: number;
  readonly zipTime: number;
  private readonly storedSize: number;
  private readonly headerOffset: number;
  private readonly method: number;
  private readonly checksum: number;
  private readonly encrypted: boolean;

  constructor(
    readonly name: string,
    entry: yauzl.Entry,
    private readonly source: NamedBytes,
  ) {
    this.size = entry.uncompressedSize;
    this.zipTime = entry.lastModFileDate * 0x10000 + entry.lastModFileTime;
    this.storedSize = entry.compressedSize;
    this.headerOffset = entry.relativeOffsetOfLocalHeader;
    this.method = entry.compressionMethod;
    this.checksum = entry.crc32;
    this.encrypted = entry.isEncrypted();
  }

  get origin(): string {
    return `${this.source.path}!/${this.name}`;
  }

  read(): Uint8Array {
    try {
      const start = this.dataStart();
      const stored = this.source.subarray(start, start + this.storedSize);
      const bytes = this.isDeflated() ? inflateRawSync(stored, { maxOutputLength: this.size + 1 }) : stored;
      this.verify(bytes.length, crc32(bytes));
      return bytes;
    } catch (error) {
      throw damagedZip(this.origin, error);
    }
  }

  async *stream(): AsyncGenerator<Uint8Array> {
    try {
      const start = this.dataStart();
      const stored = this.source.chunks(start, start + this.storedSize);
      // An error in the pipeline also ends the loop below, so its callback has nothing to do.
      const chunks: Chunks = this.isDeflated()
        ? pipeline(Readable.from(stored, { objectMode: false }), createInflateRaw({ chunkSize: 1 << 18 }), () => {})
        : stored;
      let size = 0;
      let checksum = 0;
      for await (const chunk of chunks) {
        size += chunk.length;
        if (size > this.size) break;
        checksum = crc32(chunk, checksum);
        yield chunk;
      }
      this.verify(size, checksum);
    } catch (error) {
      throw damagedZip(this.origin, error);
    }
  }

  private isDeflated(): boolean {
    return this.method === DEFLATED && this.storedSize > 0;
  }

  private dataStart(): number {
    if (this.encrypted || (this.method !== STORED && this.method !== DEFLATED)) {
      throw new EveMakerError("unsupported-zip", {
        file: this.origin,
        message: this.encrypted ? "This file is encrypted." : `This file uses compression method ${this.method}.`,
        hint: "Make the zip again, with deflate and without a password.",
      });
    }
    // APPNOTE 4.3.7: the lengths of the name and of the extra field end the header.
    const header = Buffer.from(this.source.subarray(this.headerOffset, this.headerOffset + LOCAL_HEADER_BYTES));
    if (header.length < LOCAL_HEADER_BYTES || header.readUInt32LE(0) !== LOCAL_HEADER_SIGNATURE) {
      throw new Error("the file's header is missing");
    }
    return this.headerOffset + LOCAL_HEADER_BYTES + header.readUInt16LE(26) + header.readUInt16LE(28);
  }

  private verify(size: number, checksum: number): void {
    if (size !== this.size || checksum !== this.checksum) throw new Error("the file does not match its checksum");
  }
}

function damagedZip(file: string, error: unknown): EveMakerError {
  if (error instanceof EveMakerError) return error;
  return new EveMakerError("bad-zip", {
    file,
    message: `This is not a valid zip or jar: ${(error as Error).message.replace(/[.?]$/, "")}.`,
    hint: "Replace it with a whole copy.",
    cause: error,
  });
}
