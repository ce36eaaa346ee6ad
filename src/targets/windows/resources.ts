import { Resource } from "resedit";
import { asBuffer } from "../../bytes/as-buffer.ts";
import { EveMakerError } from "../../diagnostics/error.ts";
import { FileBytes } from "../../files/file-bytes.ts";
import { decodeIconEntry, isIco, readIco } from "../../icons/ico.ts";
import { makeIcon } from "../../icons/icons.ts";
import { damagedImage } from "../../icons/image.ts";
import type { Project } from "../../project/project.ts";
import { encodeBmp, splashImages } from "../splash.ts";
import { type ResourceEntry, resource } from "./pe.ts";

const RT_ICON = 3;
const RT_GROUP_ICON = 14;
const RT_MANIFEST = 24;
const US_ENGLISH = { lang: 1033, codepage: 1200 };
const MAX_VERSION_PART = 0xffff;

/** An .ico stays as it is, and any other image is made into one. */
export async function icoOf(path: string): Promise<Buffer> {
  const source = new FileBytes(path);
  return asBuffer(isIco(asBuffer(source.subarray(0, 4))) ? source.subarray(0, source.length) : await makeIcon(path));
}

export async function iconResources(path: string, group: number): Promise<ResourceEntry[]> {
  const ico = await icoOf(path);
  const entries = readIco(ico, path);
  if (entries.length === 0) throw damagedImage(path, "it holds no image");
  // A group's entry is the file's, with a two-byte resource number in place of the four-byte offset.
  const directory = Buffer.alloc(6 + 14 * entries.length);
  ico.copy(directory, 0, 0, 6);
  directory.writeUInt16LE(1, 2);
  const images = entries.map((entry, index) => {
    const bytes = entry.bytes.subarray(0, ico.readUInt32LE(6 + 16 * index + 8));
    decodeIconEntry({ ...entry, bytes }, path);
    const at = 6 + 14 * index;
    ico.copy(directory, at, 6 + 16 * index, 6 + 16 * index + 8);
    directory.writeUInt16LE(index + 1, directory.writeUInt32LE(bytes.length, at + 8));
    return resource(RT_ICON, index + 1, bytes);
  });
  return [...images, resource(RT_GROUP_ICON, group, directory)];
}

/** In the original's form. */
export function splashResources(project: Project): ResourceEntry[] {
  const images = splashImages(project);
  if (images.length === 0) return [];
  const settings = [
    `SplashScreenTitle=${project.settings.splash.title.replaceAll("|", " ")}`,
    ...images.map(({ width, height }, index) => `SplashScreen=${width}x${height};SPLASHSCREEN${index + 1}`),
  ];
  return [
    ...images.map((image, index) => resource("SPLASHSCREEN", `SPLASHSCREEN${index + 1}`, encodeBmp(image))),
    resource("TEXT", "CONFIG", Buffer.from(settings.join("|"))),
  ];
}

export function versionResource(fileName: string, project: Project | undefined): ResourceEntry {
  const name = fileName.replace(/\.exe$/i, "");
  const { version = "", company = "", copyright = "", install } = project?.settings ?? {};
  const [major, minor, patch, build] = numericVersion(version, project?.file);
  const [high, low] = [major * 0x10000 + minor, patch * 0x10000 + build];
  const title = install?.title.trim() || name;
  const texts = {
    CompanyName: company,
    FileDescription: title,
    FileVersion: version,
    InternalName: name,
    LegalCopyright: copyright,
    OriginalFilename: fileName,
    ProductName: title,
    ProductVersion: version,
  };
  // The whole resource has a 16-bit length.
  const values = Object.fromEntries(
    Object.entries(texts).flatMap(([key, text]) => (text ? [[key, text.slice(0, 2000)]] : [])),
  );
  const fixed = { fileVersionMS: high, fileVersionLS: low, productVersionMS: high, productVersionLS: low };
  const application = { fileOS: 0x40004, fileType: 1, fileFlagsMask: 0x3f };
  const strings = [{ ...US_ENGLISH, values }];
  return Resource.VersionInfo.create(US_ENGLISH.lang, { ...fixed, ...application }, strings).generateResource();
}

/** The first four numbers: `2.0.1-rc.3` gives 2, 0, 1, 0. */
export function numericVersion(version: string, file: string | undefined): number[] {
  const numbers = /^\s*v?(\d+(?:\.\d+){0,3})/i.exec(version)?.[1].split(".").map(Number) ?? [];
  if (numbers.every((part) => part <= MAX_VERSION_PART)) return [...numbers, 0, 0, 0, 0];
  throw new EveMakerError("bad-version", {
    file,
    message: `The setting "version" is "${version}", but on Windows each of its numbers is at most ${MAX_VERSION_PART}.`,
    hint: 'Put a larger number after a "+", as in 1.0+70000.',
  });
}

// Without these, Java's launcher loses the letters that the system's code page lacks, and AWT's controls look like 1995's.
const UTF_8 = `
      <activeCodePage xmlns="http://schemas.microsoft.com/SMI/2019/WindowsSettings">UTF-8</activeCodePage>`;
const COMMON_CONTROLS = `
  <dependency>
    <dependentAssembly>
      <assemblyIdentity type="win32" name="Microsoft.Windows.Common-Controls" version="6.0.0.0"
        processorArchitecture="*" publicKeyToken="6595b64144ccf1df" language="*"/>
    </dependentAssembly>
  </dependency>`;

const manifestText = (isForJava: boolean): string => `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<assembly xmlns="urn:schemas-microsoft-com:asm.v1" manifestVersion="1.0">${isForJava ? COMMON_CONTROLS : ""}
  <trustInfo xmlns="urn:schemas-microsoft-com:asm.v3">
    <security>
      <requestedPrivileges><requestedExecutionLevel level="asInvoker" uiAccess="false"/></requestedPrivileges>
    </security>
  </trustInfo>
  <compatibility xmlns="urn:schemas-microsoft-com:compatibility.v1">
    <application><supportedOS Id="{8e0f7a12-bfb3-4fe8-b9a5-48fd50a15a9a}"/></application>
  </compatibility>
  <application xmlns="urn:schemas-microsoft-com:asm.v3">
    <windowsSettings>
      <dpiAware xmlns="http://schemas.microsoft.com/SMI/2005/WindowsSettings">true/pm</dpiAware>
      <dpiAwareness xmlns="http://schemas.microsoft.com/SMI/2016/WindowsSettings">PerMonitorV2, PerMonitor</dpiAwareness>
      <longPathAware xmlns="http://schemas.microsoft.com/SMI/2016/WindowsSettings">true</longPathAware>${isForJava ? UTF_8 : ""}
    </windowsSettings>
  </application>
</assembly>
`;

/** Declares Windows 10, no need of elevation, and that the program scales itself. */
export function manifestResource({ isForJava = false } = {}): ResourceEntry {
  return resource(RT_MANIFEST, 1, Buffer.from(manifestText(isForJava)), US_ENGLISH.lang);
}
