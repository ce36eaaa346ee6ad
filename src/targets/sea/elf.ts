import { EveMakerError } from "../../diagnostics/error.ts";
import { SEA_RESOURCE } from "./blob.ts";

const PT_LOAD = 1;
const PT_INTERP = 3;
const PT_NOTE = 4;
const PT_PHDR = 6;
const READABLE = 4;
const ELF_HEADER_BYTES = 64;
const SEGMENT_HEADER_BYTES = 56;
const NOTE_HEADER_BYTES = 12;
// The largest page of any system that Node runs on.
const PAGE_BYTES = 0x10000;
const MAX_PADDING = 256 * 1024 * 1024;

/** Elf64_Phdr: u32 type, u32 flags, then u64 offset, vaddr, paddr, filesz, memsz, align. */
interface Segment {
  type: number;
  flags: number;
  offset: number;
  address: number;
  fileSize: number;
  memorySize: number;
  alignment: number;
}

/**
 * A 64-bit little-endian executable with the blob as a note, where Node looks for it. The table of segments cannot
 * grow in place, so a longer one goes with the note into a new segment past the end of the file and of the image.
 */
export function withElfNote(elf: Buffer, blob: Buffer, file: string): Uint8Array[] {
  const segments = readSegments(elf, file);
  const loaded = segments.filter(({ type }) => type === PT_LOAD);
  if (loaded.length === 0) throw damagedElf(file);
  // Older kernels find the table by adding its offset to where the first segment puts the file's start.
  const base = loaded[0].address - loaded[0].offset;
  const imageEnd = Math.max(...loaded.map(({ address, memorySize }) => address + memorySize));
  const start = roundUp(Math.max(elf.length, imageEnd - base), PAGE_BYTES);
  if (base < 0 || start - elf.length > MAX_PADDING || !Number.isSafeInteger(2 * imageEnd)) throw damagedElf(file);

  const note = noteOf(blob);
  const tableBytes = (segments.length + 2) * SEGMENT_HEADER_BYTES;
  const added = (type: number, offset: number, size: number, alignment: number): Segment => {
    return { type, flags: READABLE, offset, address: base + offset, fileSize: size, memorySize: size, alignment };
  };
  const table = segments.map((segment) => (segment.type === PT_PHDR ? added(PT_PHDR, start, tableBytes, 8) : segment));
  const afterLastLoad = table.findLastIndex(({ type }) => type === PT_LOAD) + 1;
  table.splice(afterLastLoad, 0, added(PT_LOAD, start, tableBytes + note.length, PAGE_BYTES));
  table.push(added(PT_NOTE, start + tableBytes, note.length, 4));

  const header = Buffer.from(elf.subarray(0, ELF_HEADER_BYTES));
  header.writeBigUInt64LE(BigInt(start), 32);
  header.writeUInt16LE(table.length, 56);
  return [header, elf.subarray(ELF_HEADER_BYTES), Buffer.alloc(start - elf.length), ...table.map(segmentBytes), note];
}

/** The path of the dynamic loader, which tells the C library. */
export function interpreterOf(elf: Buffer, file: string): string | undefined {
  const segment = readSegments(elf, file).find(({ type }) => type === PT_INTERP);
  return segment && elf.toString("latin1", segment.offset, segment.offset + Math.min(segment.fileSize, 4096));
}

function readSegments(elf: Buffer, file: string): Segment[] {
  if (elf.length < ELF_HEADER_BYTES || elf.readUInt16LE(54) !== SEGMENT_HEADER_BYTES) throw damagedElf(file);
  const u64 = (at: number): number => Number(elf.readBigUInt64LE(at));
  const [start, count] = [u64(32), elf.readUInt16LE(56)];
  if (count > 0xff || start + count * SEGMENT_HEADER_BYTES > elf.length) throw damagedElf(file);
  return Array.from({ length: count }, (_, index) => {
    const at = start + index * SEGMENT_HEADER_BYTES;
    const [offset, address, , fileSize, memorySize, alignment] = [8, 16, 24, 32, 40, 48].map((to) => u64(at + to));
    if (offset + fileSize > elf.length || ![address, memorySize, alignment].every(Number.isSafeInteger)) {
      throw damagedElf(file);
    }
    const [type, flags] = [elf.readUInt32LE(at), elf.readUInt32LE(at + 4)];
    return { type, flags, offset, address, fileSize, memorySize, alignment };
  });
}

function segmentBytes({ type, flags, offset, address, fileSize, memorySize, alignment }: Segment): Buffer {
  const bytes = Buffer.alloc(SEGMENT_HEADER_BYTES);
  let at = bytes.writeUInt32LE(flags, bytes.writeUInt32LE(type));
  for (const field of [offset, address, address, fileSize, memorySize, alignment]) {
    at = bytes.writeBigUInt64LE(BigInt(field), at);
  }
  return bytes;
}

/** u32 name's size, u32 content's size, u32 type, then name and content, each padded to four bytes. */
function noteOf(content: Buffer): Buffer {
  const contentAt = NOTE_HEADER_BYTES + roundUp(SEA_RESOURCE.length + 1, 4);
  const note = Buffer.alloc(contentAt + roundUp(content.length, 4));
  note.writeUInt32LE(SEA_RESOURCE.length + 1, 0);
  note.writeUInt32LE(content.length, 4);
  note.write(SEA_RESOURCE, NOTE_HEADER_BYTES);
  content.copy(note, contentAt);
  return note;
}

function roundUp(value: number, multiple: number): number {
  return Math.ceil(value / multiple) * multiple;
}

function damagedElf(file: string): EveMakerError {
  const message = "This executable is damaged or cut short.";
  return new EveMakerError("bad-runtime", { file, message, hint: "Replace it with a whole copy." });
}
