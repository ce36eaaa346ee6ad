import { Format, NtExecutable, NtExecutableResource } from "pe-library";
import { Resource } from "resedit";
import { EveMakerError } from "../diagnostics/error.ts";
import { type IconEntry, MAX_ICON_SIZE } from "./ico.ts";

const RT_ICON = 3;
const NEW_HEADER_POINTER = 0x3c;
const SECTION_COUNT_OFFSET = 6;
const SYMBOL_COUNT_OFFSET = 16;

/** The images of every icon group in an .exe or .dll. One that a group lists and the file lacks has no bytes. */
export function readExecutableIcons(bytes: Buffer, file: string): IconEntry[] {
  try {
    const resources = readResources(bytes);
    const images = resources.filter(({ type }) => type === RT_ICON);
    return Resource.IconGroupEntry.fromEntries(resources).flatMap((group) =>
      group.icons.map(({ iconID, height }) => {
        const candidates = images.filter(({ id }) => id === iconID);
        const image = candidates.find(({ lang }) => lang === group.lang) ?? candidates[0];
        const listedHeight = height || MAX_ICON_SIZE;
        return { group: String(group.id), listedHeight, bytes: image ? Buffer.from(image.bin) : Buffer.alloc(0) };
      }),
    );
  } catch (error) {
    throw new EveMakerError("bad-executable", {
      file,
      message: "This executable cannot be read: it is damaged, cut short, or not a 32-bit or 64-bit Windows program.",
      hint: "Replace it with a whole copy.",
      cause: error,
    });
  }
}

// pe-library refuses what it could not write back: a symbol table, and sections after the resources. MinGW's output
// has both. Neither matters for reading, so a copy's header leaves both out.
function readResources(bytes: Buffer): NtExecutableResource["entries"] {
  const copy = new Uint8Array(bytes);
  const header = new DataView(copy.buffer, bytes.readUInt32LE(NEW_HEADER_POINTER));
  header.setUint32(SYMBOL_COUNT_OFFSET, 0);
  const whole = NtExecutable.from(copy, { ignoreCert: true });
  const resources = whole.getSectionByEntry(Format.ImageDirectoryEntry.Resource);
  if (!resources) return [];
  // The section table is in the order of the addresses.
  const kept = whole.getAllSections().filter(({ info }) => info.virtualAddress <= resources.info.virtualAddress);
  header.setUint16(SECTION_COUNT_OFFSET, kept.length, true);
  return NtExecutableResource.from(NtExecutable.from(copy, { ignoreCert: true }), true).entries;
}
