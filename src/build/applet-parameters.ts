import { memoryFile, type PackedFile } from "../files/packed-file.ts";

/** As a resource, which `evemaker.applet.AppletPlayer` finds in the same way in every target. */
export function appletParameterFiles(parameters: Readonly<Record<string, string>>): PackedFile[] {
  const escaped = (text: string): string =>
    text.replace(/[^\w.,/-]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
  const lines = Object.entries(parameters).map(([name, value]) => `${escaped(name)}=${escaped(value)}\n`);
  return lines.length > 0 ? [memoryFile("META-INF/application/applet.properties", Buffer.from(lines.join("")))] : [];
}
