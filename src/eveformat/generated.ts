import { encodeModifiedUtf8 } from "../bytes/modified-utf8.ts";
import { runEntryName, trimLikeJava } from "./command-line.ts";
import { type EveFile, INFO_ENTRY, INSTALL_ENTRY, START_CLASS_ENTRY } from "./container.ts";

export interface InstallSettings {
  title: string;
  category: string;
  location: string;
  icon: string;
  arguments: string;
  vmOptions: string;
}

/** The version of the original whose bytes these are. */
export function infoEntry(): EveFile {
  return textEntry(INFO_ENTRY, "Version:\tv1.30\n");
}

export function commandLineEntries(archivePath: string, commandLine: string, startingClass: string): EveFile[] {
  return [textEntry(runEntryName(archivePath), commandLine), textEntry(START_CLASS_ENTRY, `${startingClass}\r\n`)];
}

export function installEntry(programName: string, startingClass: string, install: InstallSettings): EveFile {
  const lines = Object.entries({
    Name: install.title,
    Class: startingClass,
    Arguments: install.arguments,
    Icon: install.icon,
    Location: install.location,
    Category: install.category,
    VMOptions: install.vmOptions,
  }).flatMap(([key, value]) => (trimLikeJava(value) ? [`${key}=${trimLikeJava(value)}\n`] : []));
  return textEntry(INSTALL_ENTRY, `[${programName}]\n${lines.join("")}`);
}

function textEntry(name: string, text: string): EveFile {
  return { name, data: encodeModifiedUtf8(text) };
}
