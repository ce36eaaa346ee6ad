// jpackage's launcher for Windows starts itself a second time, and quotes the arguments for that so carelessly that empty
// ones vanish and quotes are lost. Its one call of CreateProcessW is made to pass on the command line that it was given.

import { NtExecutable } from "pe-library";
import { asBuffer } from "../../bytes/as-buffer.ts";

const IMPORT_ADDRESS_TABLE = 12;
const CALL_THROUGH = Buffer.of(0xff, 0x15);
const CALL_BYTES = 6;
/** For x64, in which a call's second argument is in rdx. The offsets are those of `winternl.h`. */
const DETOUR = Buffer.from(
  [
    "65488b142560000000", // mov rdx, gs:[0x60]    the process's PEB
    "488b5220", //           mov rdx, [rdx+0x20]   its ProcessParameters
    "488b5278", //           mov rdx, [rdx+0x78]   their CommandLine.Buffer
    "ff2500000000", //       jmp [rip+...]         CreateProcessW
  ].join(""),
  "hex",
);

/** Undefined if its code is not as expected, or has no room after it. */
export function withWholeArguments(launcher: Uint8Array): Buffer | undefined {
  const bytes = Buffer.from(launcher);
  const executable = NtExecutable.from(launcher, { ignoreCert: true });
  const sections = executable.getAllSections().map(({ info }) => info);
  const slot = importSlotOf("CreateProcessW", executable);
  const [{ virtualAddress, virtualSize, pointerToRawData, sizeOfRawData }] = sections;
  const code = bytes.subarray(pointerToRawData, pointerToRawData + sizeOfRawData);
  const calls: number[] = [];
  for (
    let at = code.indexOf(CALL_THROUGH);
    at >= 0 && at + CALL_BYTES <= code.length;
    at = code.indexOf(CALL_THROUGH, at + 1)
  ) {
    if (virtualAddress + at + CALL_BYTES + code.readInt32LE(at + 2) === slot) calls.push(at);
  }
  const end = virtualSize + DETOUR.length;
  if (slot === undefined || calls.length !== 1 || end > code.length) return undefined;
  DETOUR.copy(code, virtualSize);
  code.writeInt32LE(slot - (virtualAddress + end), end - 4);
  // nop, and a call of the detour that returns to the same place.
  code.set([0x90, 0xe8], calls[0]);
  code.writeInt32LE(virtualSize - (calls[0] + CALL_BYTES), calls[0] + 2);
  // The first section's header follows the optional one, and has its size in memory after its name.
  const { dosHeader, newHeader } = executable;
  bytes.writeUInt32LE(end, dosHeader.newHeaderAddress + 24 + newHeader.fileHeader.sizeOfOptionalHeader + 8);
  return bytes;
}

/** The address at which the loader puts the function's. Until then it holds that of a two-byte hint and the name. */
function importSlotOf(name: string, executable: NtExecutable): number | undefined {
  const table = executable.newHeader.optionalHeaderDataDirectory.get(IMPORT_ADDRESS_TABLE);
  const section = executable.getSectionByEntry(IMPORT_ADDRESS_TABLE);
  if (!section?.data) return undefined;
  const [data, start] = [asBuffer(new Uint8Array(section.data)), section.info.virtualAddress];
  for (let slot = table.virtualAddress; slot < table.virtualAddress + table.size; slot += 8) {
    const at = data.readUInt32LE(slot - start) - start + 2;
    if (at > 0 && data.toString("latin1", at, at + name.length + 1) === `${name}\0`) return slot;
  }
  return undefined;
}
