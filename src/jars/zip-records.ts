// The records of a zip, with the names and section numbers of PKWARE's APPNOTE.TXT.

export const STORED = 0;
export const DEFLATED = 8;

export interface ZipRecord {
  name: Uint8Array;
  method: typeof STORED | typeof DEFLATED;
  /** Its checksum and sizes follow its data, and are 0 in its local header. */
  isStreamed: boolean;
  isExecutable?: boolean;
  /** The date above the time. Without it, a fixed one. */
  time?: number;
  checksum: number;
  storedSize: number;
  size: number;
  headerOffset: number;
}

const MADE_BY_UNIX_6_3 = 0x033f;
const NEEDS_DEFLATE = 20;
const NEEDS_ZIP64 = 45;
const HAS_DESCRIPTOR = 1 << 3;
const NAME_IS_UTF8 = 1 << 11;
const NOON_OF_FEBRUARY_1_1980 = (((2 << 5) | 1) << 16) | (12 << 11);
const FILE_MODE = 0o100664;
const EXECUTABLE_MODE = 0o100755;
const FOLDER_MODE = 0o40775;
const SLASH = 0x2f;
const FULL_16 = 0xffff;
const FULL_32 = 0xffffffff;

/** 4.3.7 */
export function localHeader(record: ZipRecord): Uint8Array {
  const { checksum, storedSize, size } = record.isStreamed ? { checksum: 0, storedSize: 0, size: 0 } : record;
  const header = fields(
    [4, 0x04034b50],
    [2, NEEDS_DEFLATE],
    ...description(record, checksum, storedSize, size),
    [2, 0],
  );
  return joined([header, record.name]);
}

/** 4.3.9 */
export function dataDescriptor(record: ZipRecord): Uint8Array {
  const width = needsZip64(record) ? 8 : 4;
  return fields([4, 0x08074b50], [4, record.checksum], [width, record.storedSize], [width, record.size]);
}

/** 4.3.12, with the extra field of 4.5.3 */
export function directoryHeader(record: ZipRecord): Uint8Array {
  const { checksum, storedSize, size, headerOffset } = record;
  const isZip64 = needsZip64(record);
  const narrow = (value: number): number => (isZip64 ? FULL_32 : value);
  const extra = isZip64 ? fields([2, 1], [2, 24], [8, size], [8, storedSize], [8, headerOffset]) : fields();
  const header = fields(
    [4, 0x02014b50],
    [2, MADE_BY_UNIX_6_3],
    [2, isZip64 ? NEEDS_ZIP64 : NEEDS_DEFLATE],
    ...description(record, checksum, narrow(storedSize), narrow(size)),
    [2, extra.length],
    [6, 0], // comment length, disk, internal attributes
    [4, (record.name.at(-1) === SLASH ? FOLDER_MODE : record.isExecutable ? EXECUTABLE_MODE : FILE_MODE) * 0x10000],
    [4, narrow(headerOffset)],
  );
  return joined([header, record.name, extra]);
}

/** 4.3.16, after 4.3.14 and 4.3.15 where a number does not fit. */
export function directoryEnd(count: number, offset: number, size: number): Uint8Array {
  const shortCount: Field = [2, Math.min(count, FULL_16)];
  const end = fields(
    [4, 0x06054b50],
    [4, 0], // disks
    shortCount,
    shortCount,
    [4, Math.min(size, FULL_32)],
    [4, Math.min(offset, FULL_32)],
    [2, 0], // comment length
  );
  if (count < FULL_16 && size < FULL_32 && offset < FULL_32) return end;
  const wideEnd = fields(
    [4, 0x06064b50],
    [8, 44], // the bytes of this record that follow
    [2, MADE_BY_UNIX_6_3],
    [2, NEEDS_ZIP64],
    [8, 0], // disks
    [8, count],
    [8, count],
    [8, size],
    [8, offset],
  );
  const locator = fields([4, 0x07064b50], [4, 0], [8, offset + size], [4, 1]);
  return joined([wideEnd, locator, end]);
}

function needsZip64({ storedSize, size, headerOffset }: ZipRecord): boolean {
  return Math.max(storedSize, size, headerOffset) >= FULL_32;
}

/** The run of fields that both headers have. */
function description(
  { name, method, isStreamed, time }: ZipRecord,
  checksum: number,
  stored: number,
  size: number,
): Field[] {
  return [
    [2, NAME_IS_UTF8 | (isStreamed ? HAS_DESCRIPTOR : 0)],
    [2, method],
    [4, time ?? NOON_OF_FEBRUARY_1_1980],
    [4, checksum],
    [4, stored],
    [4, size],
    [2, name.length],
  ];
}

type Field = [bytes: 2 | 4 | 6 | 8, value: number];

function fields(...list: Field[]): Uint8Array {
  const bytes = new Uint8Array(list.reduce((sum, [width]) => sum + width, 0));
  let at = 0;
  for (const [width, value] of list) {
    for (let rest = value, end = at + width; at < end; rest = Math.floor(rest / 256)) bytes[at++] = rest % 256;
  }
  return bytes;
}

export function joined(pieces: readonly Uint8Array[]): Uint8Array {
  const bytes = new Uint8Array(pieces.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const piece of pieces) {
    bytes.set(piece, at);
    at += piece.length;
  }
  return bytes;
}
