// A program's place on a Linux desktop, by freedesktop.org's specifications of desktop entries, icons and file types.

import { memoryFile, type PackedFile } from "../../files/packed-file.ts";
import type { FileType } from "../../project/settings.ts";
import { textFile } from "../program.ts";
import { iconOrDefault, scalableIcon } from "../window-identity.ts";
import { xmlText } from "../xml-text.ts";
import { fileTypesOf, oneLine } from "./details.ts";
import type { PackageJob } from "./package.ts";

const ICON_SIZES = [16, 32, 48, 64, 128, 256];
/** The main categories that need no second one. */
const CATEGORIES = "AudioVideo Development Education Game Graphics Network Office Science Settings System Utility";

/** By their paths under `/usr/share`. `command` is on the path, and is safe in any of these files. */
export async function desktopFiles(
  { program, target, isWindowed }: PackageJob,
  command: string,
): Promise<PackedFile[]> {
  const { settings } = program.project;
  const types = fileTypesOf(program.project);
  const hasWindows = await isWindowed();
  if (!hasWindows && types.length === 0) return [];
  const wanted = settings.install.category.toLowerCase().replace(/^games$/, "game");
  const entry = Object.entries({
    Type: "Application",
    Name: program.title,
    Comment: settings.description.trim().split("\n")[0],
    Exec: types.length > 0 ? `${command} %F` : command,
    Icon: command,
    Terminal: String(!hasWindows),
    NoDisplay: hasWindows ? "" : "true",
    Categories: `${CATEGORIES.split(" ").find((name) => name.toLowerCase() === wanted) ?? "Utility"};`,
    MimeType: [...new Set(types.map(({ mimeType }) => `${mimeType};`))].join(""),
    StartupWMClass: hasWindows && /^[ -~]*$/.test(target.windowClass) ? target.windowClass : "",
  }).flatMap(([key, value]) => (value ? `${key}=${oneLine(value).replaceAll("\\", "\\\\")}\n` : []));
  const icon = await scalableIcon(iconOrDefault(program.project));
  return [
    textFile(`applications/${command}.desktop`, `[Desktop Entry]\n${entry.join("")}`),
    ...ICON_SIZES.map((size) => memoryFile(`icons/hicolor/${size}x${size}/apps/${command}.png`, icon.png(size))),
    ...(types.length > 0 ? [textFile(`mime/packages/${command}.xml`, mimeInfo(types))] : []),
  ];
}

function mimeInfo(types: readonly FileType[]): string {
  const elements = types.map(
    ({ extension, description, mimeType }) => `  <mime-type type="${mimeType}">
    <comment>${xmlText(description)}</comment>
    <glob pattern="*.${extension}"/>
  </mime-type>
`,
  );
  return `<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
${elements.join("")}</mime-info>
`;
}
