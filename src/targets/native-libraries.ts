// The application's own machine code, which goes beside each launcher that can load it.

import { basename } from "node:path";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { EveMakerError } from "../diagnostics/error.ts";
import { type PackedFile, renamed } from "../files/packed-file.ts";
import type { Project } from "../project/project.ts";
import { type Platform, platformName, platformsOf } from "./platform.ts";

export interface NativeLibrary {
  /** Named without its folders. */
  file: PackedFile;
  /** Several for a universal binary. */
  platforms: Platform[];
}

const LIBRARY_NAME = /\.(so(\.\d+)*|dll|dylib|jnilib)$/i;

/** A folder of libraries often holds a compiler's other files too, which are passed over. */
export function nativeLibrariesAmong(files: readonly PackedFile[], project: Project): NativeLibrary[] {
  const libraries = files
    .filter(({ name }) => LIBRARY_NAME.test(name))
    .map((file) => ({ file: renamed(file, basename(file.name)), platforms: platformsOf(file.read()) }));
  const other = libraries.find(({ platforms }) => platforms.length === 0);
  if (!other && (libraries.length > 0 || project.settings.nativeLibraries.length === 0)) return libraries;
  throw new EveMakerError("bad-native-library", {
    file: other?.file.origin ?? project.file,
    message: other
      ? "This is no library for Linux, Windows or macOS."
      : '"nativeLibraries" gives no .so, .dll or .dylib file.',
    hint: 'Build the libraries first, or correct "nativeLibraries".',
  });
}

/** Without a platform, the target runs on any, and takes them all. Of two with one name, the first serves. */
export function librariesFor(
  all: readonly NativeLibrary[],
  platform: Platform | undefined,
  target: string,
  diagnostics: Diagnostic[],
): PackedFile[] {
  const warn = (code: string, file: string | undefined, message: string, hint: string): void => {
    diagnostics.push({ severity: "warning", code, file, message, hint });
  };
  const fits = ({ system, architecture }: Platform): boolean =>
    !platform || (system === platform.system && architecture === platform.architecture);
  const chosen = new Map<string, PackedFile>();
  for (const { file } of all.filter(({ platforms }) => platforms.some(fits))) {
    const first = chosen.get(file.name);
    if (!first) chosen.set(file.name, file);
    else if (Buffer.compare(first.read(), file.read()) !== 0) {
      const message = `The target "${target}" leaves this out, since it has ${first.origin} under the same name.`;
      warn(
        "native-library-left-out",
        file.origin,
        message,
        'Put the one that it is to have first in "nativeLibraries".',
      );
    }
  }
  if (platform && chosen.size === 0 && all.length > 0) {
    const message = `The target "${target}" has none of the native libraries, since none is for ${platformName(platform)}.`;
    warn("no-native-library", undefined, message, 'Add one to "nativeLibraries", unless the program can do without.');
  }
  return [...chosen.values()];
}
