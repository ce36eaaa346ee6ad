// What the sections of a 64-bit little-endian ELF file say.

const SECTION_HEADER_BYTES = 64;
const SHT_SYMTAB = 2;
const SHT_DYNAMIC = 6;
const SHT_NOBITS = 8;
const SHT_GNU_VERNEED = 0x6ffffffe;
const DT_NEEDED = 1;

/** Elf64_Shdr: u32 name, type; u64 flags, address, offset, size; u32 link, info; u64 alignment, entry size. */
interface Section {
  headerAt: number;
  type: number;
  offset: number;
  size: number;
  link: number;
}

export interface LinkNeeds {
  /** Such as `libz.so.1`. */
  libraries: string[];
  /** The minor version of the oldest glibc 2 that has all of its symbols. */
  glibc: number;
}

/** Nothing for another kind of file, or a damaged one. */
export function linkNeedsOf(elf: Buffer): LinkNeeds {
  const sections = sectionsOf(elf);
  const needs: LinkNeeds = { libraries: [], glibc: 0 };
  for (const section of sections.filter(({ link }) => link < sections.length)) {
    const [content, names] = [section, sections[section.link]].map(({ offset, size }) =>
      elf.subarray(offset, offset + size),
    );
    const text = (at: number): string => names.toString("latin1", at, names.indexOf(0, at));
    // Both kinds hold records of 16 bytes, with a name's offset at 8.
    for (let at = 0; [SHT_DYNAMIC, SHT_GNU_VERNEED].includes(section.type) && at + 16 <= content.length; at += 16) {
      const name = (): string => text(content.readUInt32LE(at + 8));
      if (section.type === SHT_GNU_VERNEED) {
        needs.glibc = Math.max(needs.glibc, Number(/^GLIBC_2\.(\d+)/.exec(name())?.[1] ?? 0));
      } else if (content.readUInt32LE(at) === DT_NEEDED) needs.libraries.push(name());
    }
  }
  return needs;
}

/** Without the table that only debuggers read, as `strip` leaves a file. Any other kind of file stays as it is. */
export function withoutSymbols(original: Buffer): Buffer {
  const sections = sectionsOf(original);
  const symbols = sections.find(({ type }) => type === SHT_SYMTAB);
  const sectionNames = sections[original.length > 64 ? original.readUInt16LE(62) : 0];
  if (!symbols || !sectionNames) return original;
  const elf = Buffer.from(original);
  const dropped = [symbols, sections[symbols.link]].filter((section) => section && section !== sectionNames);
  // An empty header stays in the place of each, so that the other sections keep their numbers.
  for (const { headerAt, offset, size } of dropped) {
    elf.fill(0, offset, offset + size).fill(0, headerAt, headerAt + SECTION_HEADER_BYTES);
  }
  const kept = sections.filter((section) => section !== sectionNames && !dropped.includes(section));
  const end = Math.max(...kept.map(({ type, offset, size }) => offset + (type === SHT_NOBITS ? 0 : size)));
  // A tool that edits libraries may have put segments at the very end.
  if (end > symbols.offset) return elf;
  const names = elf.subarray(sectionNames.offset, sectionNames.offset + sectionNames.size);
  const padding = Buffer.alloc(-(end + names.length) & 7);
  elf.writeBigUInt64LE(BigInt(end), sectionNames.headerAt + 24);
  elf.writeBigUInt64LE(BigInt(end + names.length + padding.length), 40);
  const headers = elf.subarray(sections[0].headerAt, sections[0].headerAt + sections.length * SECTION_HEADER_BYTES);
  return Buffer.concat([elf.subarray(0, end), names, padding, headers]);
}

function sectionsOf(elf: Buffer): Section[] {
  if (elf.length < 64 || elf.toString("latin1", 0, 6) !== "\x7fELF\x02\x01") return [];
  const u64 = (at: number): number => Number(elf.readBigUInt64LE(at));
  const [start, count] = [u64(40), elf.readUInt16LE(60)];
  if (start + count * SECTION_HEADER_BYTES > elf.length) return [];
  const sections = Array.from({ length: count }, (_, index) => {
    const at = start + index * SECTION_HEADER_BYTES;
    const [type, link] = [elf.readUInt32LE(at + 4), elf.readUInt32LE(at + 40)];
    return { headerAt: at, type, offset: u64(at + 24), size: u64(at + 32), link };
  });
  return sections.every(({ type, offset, size }) => type === SHT_NOBITS || offset + size <= elf.length) ? sections : [];
}
