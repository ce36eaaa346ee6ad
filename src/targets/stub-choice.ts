import { join } from "node:path";
import { EveMakerError } from "../diagnostics/error.ts";
import { didYouMean } from "../diagnostics/wording.ts";
import { statIfThere } from "../files/system-error.ts";
import { isNode, readStub, systemOf } from "./runtime/runtime.ts";
import type { NativeShape } from "./sdk/executable.ts";
import { NAMED_STUBS } from "./stub-names.ts";
import type { ExecutableShape } from "./target.ts";

// IMAGE_SUBSYSTEM_WINDOWS_CE_GUI
const MOBILE_SUBSYSTEM = 9;

/** A stub for our VM, or one of the original's kind together with the SDK whose library it takes. */
export type StubChoice = { commandLineVersion: boolean } & (
  | { sdk: undefined; shape: ExecutableShape }
  | { sdk: string; shape: NativeShape }
);

/** `name` is a target's name, one of the original's labels, or a path, which `locate` makes absolute. */
export function chooseStub(name: string, sdk: string | undefined, locate: (path: string) => string): StubChoice {
  const named = NAMED_STUBS.get(name);
  if (!named) return ownStub(name, locate(name), sdk);
  const { sdkStub, commandLineVersion = false, ...shape } = named;
  if (sdk !== undefined) return { commandLineVersion, sdk, shape: { ...shape, stub: join(sdk, "resources", sdkStub) } };
  if (named.isMobile) throw needsSdk("Windows Mobile runs only the original VM, so this needs that VM's stub.");
  return { commandLineVersion, sdk, shape };
}

function ownStub(name: string, stub: string, sdk: string | undefined): StubChoice {
  if (!statIfThere(stub)?.isFile()) {
    throw new EveMakerError("stub-not-found", {
      message: name
        ? `The stub "${name}" is neither a known stub nor a file (looked for ${stub}).`
        : "No stub is named.",
      hint: didYouMean(name, [...NAMED_STUBS.keys()]) ?? "Name linux, windows, windows-console or an executable.",
    });
  }
  const system = systemOf(stub);
  const bytes = readStub(stub);
  if (isNode(bytes)) return { commandLineVersion: false, sdk: undefined, shape: { system, stub } };
  if (sdk === undefined)
    throw needsSdk("This stub is not a Node runtime, so it needs the original's class library.", stub);
  const subsystemAt = system === "windows" && bytes.length >= 0x40 ? bytes.readUInt32LE(0x3c) + 92 : -1;
  return { commandLineVersion: false, sdk, shape: { system, stub, isMobile: bytes[subsystemAt] === MOBILE_SUBSYSTEM } };
}

function needsSdk(message: string, file?: string): EveMakerError {
  return new EveMakerError("needs-sdk", {
    file,
    message,
    hint: 'Pass --sdk with the "programs" folder of an Eve SDK.',
  });
}
