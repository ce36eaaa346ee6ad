import type { ByteSource } from "../eveformat/reader.ts";
import type { AppSystem } from "../project/target-names.ts";

/** What machine code runs on. */
export interface Platform {
  system: AppSystem;
  /** `x64`, `arm64`, `x86`, or another name for a processor that we build nothing for. */
  architecture: string;
}

const HOST_SYSTEMS: Record<string, AppSystem | undefined> = { linux: "linux", win32: "windows", darwin: "macos" };
const SYSTEM_NAMES = { linux: "Linux", windows: "Windows", macos: "macOS" };

export function hostPlatform(): Platform | undefined {
  const system = HOST_SYSTEMS[process.platform];
  return system && { system, architecture: process.arch };
}

export function platformName({ system, architecture }: { system: AppSystem; architecture?: string }): string {
  return architecture ? `${SYSTEM_NAMES[system]} on ${architecture}` : SYSTEM_NAMES[system];
}

const ELF_MACHINES: Record<number, string | undefined> = { 3: "x86", 62: "x64", 183: "arm64" };
const PE_MACHINES: Record<number, string | undefined> = { 332: "x86", 34404: "x64", 43620: "arm64" };
const MACH_O_MACHINES: Record<number, string | undefined> = { 16777223: "x64", 16777228: "arm64" };
const MACH_O = 0xcffaedfe;
const UNIVERSAL = 0xcafebabe;
/** A class file starts like a universal binary, and has its version, from 45 up, in the place of this count. */
const MOST_ARCHITECTURES = 20;

/** What an executable or a library runs on, by its header. Empty for any other file. */
export function platformsOf(source: ByteSource): Platform[] {
  const read = (at: number, length: number): Buffer => Buffer.concat([source.subarray(at, at + length)], length);
  const platform = (system: AppSystem, names: typeof ELF_MACHINES, machine: number): Platform => ({
    system,
    architecture: names[machine] ?? `machine ${machine}`,
  });
  const head = read(0, 64);
  if (head.toString("latin1", 0, 4) === "\x7fELF") return [platform("linux", ELF_MACHINES, head.readUInt16LE(18))];
  if (head.readUInt32BE(0) === MACH_O) return [platform("macos", MACH_O_MACHINES, head.readUInt32LE(4))];
  if (head.readUInt32BE(0) === UNIVERSAL && head.readUInt32BE(4) <= MOST_ARCHITECTURES) {
    return Array.from({ length: head.readUInt32BE(4) }, (_, index) =>
      platform("macos", MACH_O_MACHINES, read(8 + 20 * index, 4).readUInt32BE(0)),
    );
  }
  const pe = head.toString("latin1", 0, 2) === "MZ" ? read(head.readUInt32LE(0x3c), 6) : undefined;
  return pe?.toString("latin1", 0, 4) === "PE\0\0" ? [platform("windows", PE_MACHINES, pe.readUInt16LE(4))] : [];
}
