// What the project says of a release, in the form that both kinds of installer need.

import { EveMakerError } from "../../diagnostics/error.ts";
import type { Project } from "../../project/project.ts";
import type { FileType } from "../../project/settings.ts";

export function oneLine(text: string): string {
  return text.replace(/[\s\p{Cc}]+/gu, " ").trim();
}

export function badSetting({ file }: Project, setting: string, value: string, hint: string): EveMakerError {
  return new EveMakerError("bad-release-setting", { file, message: `"${setting}" cannot be "${value}".`, hint });
}

/** With nothing left empty. */
export function fileTypesOf(project: Project): FileType[] {
  return project.settings.release.fileTypes.map((type) => {
    const extension = type.extension.replace(/^\*?\./, "").toLowerCase();
    if (!/^[a-z\d][\w+-]*$/.test(extension)) {
      throw badSetting(project, "release.fileTypes.extension", type.extension, 'Give one ending, such as "note".');
    }
    const mimeType = type.mimeType || `application/x-${extension}`;
    if (!/^[\w.+-]+\/[\w.+-]+$/.test(mimeType)) {
      throw badSetting(project, "release.fileTypes.mimeType", mimeType, 'Give one such as "text/markdown".');
    }
    return { extension, mimeType, description: oneLine(type.description) || `${extension.toUpperCase()} file` };
  });
}
