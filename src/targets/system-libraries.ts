// The shared libraries that a Linux program takes from the machine that it runs on.

import { basename } from "node:path";
import { asBuffer } from "../bytes/as-buffer.ts";
import type { EveFile } from "../eveformat/container.ts";
import { type LinkNeeds, linkNeedsOf } from "./elf-sections.ts";

const OF_GLIBC = /^(ld-linux.*|lib(c|m|dl|rt|pthread|util|resolv|thread_db)\.so\.\d)$/;

/** Those that most distributions have, each with its package in Debian and Ubuntu. */
export const DEBIAN_PACKAGES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    "libasound.so.2": "libasound2t64 | libasound2",
    "libatomic.so.1": "libatomic1",
    "libfontconfig.so.1": "libfontconfig1",
    "libfreetype.so.6": "libfreetype6",
    "libgcc_s.so.1": "libgcc-s1",
    "libgif.so.7": "libgif7",
    "libharfbuzz.so.0": "libharfbuzz0b",
    "libjpeg.so.62": "libjpeg62-turbo | libjpeg62",
    "liblcms2.so.2": "liblcms2-2",
    "libpcsclite.so.1": "libpcsclite1",
    "libpng16.so.16": "libpng16-16t64 | libpng16-16",
    "libstdc++.so.6": "libstdc++6",
    "libX11.so.6": "libx11-6",
    "libXext.so.6": "libxext6",
    "libXi.so.6": "libxi6",
    "libXrender.so.1": "libxrender1",
    "libXtst.so.6": "libxtst6",
    "libz.so.1": "zlib1g",
  }),
);

/** What the files need beside glibc and each other, sorted. */
export function systemNeedsOf(files: readonly EveFile[]): LinkNeeds {
  const own = new Set(files.map(({ name }) => basename(name)));
  const needs = files.map(({ data }) => linkNeedsOf(asBuffer(data)));
  // Java opens this one by name, so no header shows it.
  const named = own.has("libfontmanager.so") ? ["libfontconfig.so.1"] : [];
  const libraries = new Set([...needs.flatMap((each) => each.libraries), ...named]);
  return {
    libraries: [...libraries].filter((name) => !own.has(name) && !OF_GLIBC.test(name)).sort(),
    glibc: Math.max(0, ...needs.map(({ glibc }) => glibc)),
  };
}
