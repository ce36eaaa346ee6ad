import { NtExecutable, NtExecutableResource, type Type } from "pe-library";
import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import { EveMakerError } from "../../diagnostics/error.ts";
import { isSigned } from "../payload/locate.ts";
import type { ExecutableShape } from "../target.ts";

export type ResourceEntry = Type.ResourceEntry;

const SUBSYSTEMS = { window: 2, console: 3 };

export interface PeChanges {
  /** Replace all of the stub's. */
  resources: ResourceEntry[];
  subsystem?: ExecutableShape["subsystem"];
}

export function resource(type: string | number, id: string | number, bytes: Uint8Array, lang = 0): ResourceEntry {
  // A copy, since a Buffer's `buffer` may be a pool that holds other things too.
  return { type, id, lang, codepage: 0, bin: new Uint8Array(bytes).buffer };
}

/** `file` names the stub in messages. */
export function editExecutable(stub: Uint8Array, file: string, { resources, subsystem }: PeChanges): Uint8Array {
  try {
    const executable = NtExecutable.from(stub, { ignoreCert: true });
    const section = NtExecutableResource.from(executable, true);
    section.entries = resources;
    section.outputResource(executable, false, true);
    if (subsystem) executable.newHeader.optionalHeader.subsystem = SUBSYSTEMS[subsystem];
    return new Uint8Array(executable.generate());
  } catch (error) {
    throw new EveMakerError("bad-stub", {
      file,
      message: `Resources cannot be added to this executable: ${(error as Error).message}.`,
      hint: "Use a whole copy of the stub, without debugging symbols.",
      cause: error,
    });
  }
}

/** Node's own release is signed too, but only a stub that the user chose is worth a warning. */
export function signatureWarnings(stub: Uint8Array, file: string): Diagnostic[] {
  if (!isSigned(stub)) return [];
  const message = "The stub's signature was removed, since it would not hold for the new file.";
  return [{ severity: "warning", code: "signature-removed", file, message, hint: "Sign the finished executable." }];
}

export function checkWindowsName(name: string, file: string | undefined): void {
  const problem = /^(con|prn|aux|nul|com\d|lpt\d) *\./i.test(name)
    ? "Windows keeps that name for a device"
    : /[<>:"|?*]/.test(name) && 'Windows allows none of < > : " | ? * in a name';
  if (!problem) return;
  const message = `A Windows program cannot be called "${name}": ${problem}.`;
  throw new EveMakerError("bad-program-name", { file, message, hint: "Choose another name." });
}
