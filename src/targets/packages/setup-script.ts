// The NSIS scripts of a setup and its uninstaller. Each text of the user's goes through `literal` or `text`.

import { withFolders } from "../../jars/folders.ts";
import type { Program } from "../program.ts";
import { numericVersion } from "../windows/resources.ts";
import { fileTypesOf, oneLine } from "./details.ts";
import type { PackageJob } from "./package.ts";
import { PACKAGE_TIME } from "./tar.ts";

export const ICON = "icon.ico";
export const COMPILED = "compiled.exe";
export const UNINSTALLER = "Uninstall.exe";

const CLASSES = "Software\\Classes";
/** Windows counts tenths of a microsecond from 1601. */
const FILE_TIME = (BigInt(PACKAGE_TIME) + 11_644_473_600n) * 10_000_000n;
const TELL_EXPLORER = "System::Call 'shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)'";

/** For what the compiler takes as it is. Written plainly, a dollar could start one of the preprocessor's symbols. */
function literal(value: string): string {
  // A dollar and a backslash would escape a closing quote.
  const safe = value.replace(/\p{Cc}/gu, " ").replace(/\$\\$/, "$& ");
  return safe.replace(/[$"]/g, (mark) => (mark === "$" ? "$\u007bU+24}" : '$\\"'));
}

/** For what the installer searches for variables as it runs. */
function text(value: string): string {
  return literal(value.split("$").join("$$"));
}

const installed = (name: string): string => `$INSTDIR\\${text(name.replace(/\/$/, "").replaceAll("/", "\\"))}`;
const uninstallKey = ({ name }: Program): string =>
  `HKCU "Software\\Microsoft\\Windows\\CurrentVersion\\Uninstall\\${text(name)}"`;
const shortcut = ({ title }: Program): string =>
  `"$SMPROGRAMS\\${text(oneLine(title.replace(/[/\\<>:"|?*]/g, " ")))}.lnk"`;
const programId = ({ name }: Program, extension: string): string => text(`${name.replaceAll(" ", "")}.${extension}`);
const foldersOf = ({ target }: PackageJob): string[] =>
  [...withFolders(target.files.map(({ name }) => name))].filter((name) => name.endsWith("/"));

/** The project's `files` may be settings or documents, which the user's changes must outlive. */
function usersFiles({ program }: PackageJob): Set<string> {
  return new Set(program.beside.map(({ name }) => name).filter((name) => !/\.(exe|dll|jar)$/i.test(name)));
}

function preamble({ program, target }: PackageJob): string {
  const { version, company, copyright } = program.project.settings;
  const details = Object.entries({
    ProductName: program.title,
    FileDescription: `${program.title} Setup`,
    FileVersion: version,
    ProductVersion: version,
    CompanyName: company,
    LegalCopyright: copyright,
  });
  // NSIS for Windows comes without the 64-bit stubs, and the 32-bit ones run on every Windows.
  const wide = `!if /FileExists "\${NSISDIR}/Stubs/lzma_solid-amd64-unicode"\nTarget amd64-unicode\n!endif`;
  return `Unicode true
${target.platform?.architecture === "x64" ? wide : ""}
OutFile "${COMPILED}"
RequestExecutionLevel user
ManifestDPIAware true
SetCompressor /SOLID lzma
SetCompressorDictSize 32
Name "${text(program.title)}" "${text(program.title.replaceAll("&", "&&"))}"
BrandingText " "
VIProductVersion ${numericVersion(version, program.project.file).slice(0, 4).join(".")}
${details.map(([key, value]) => `VIAddVersionKey ${key} "${literal(value.slice(0, 500))}"`).join("\n")}
!define MUI_ICON "${ICON}"
!define MUI_UNICON "${ICON}"
!include MUI2.nsh`;
}

/** A program that is running cannot be opened for writing, and would be left half replaced. */
function waitUntilClosed({ program, target }: PackageJob): string {
  const launcher = installed(target.files[0].name);
  return `again:
IfFileExists "${launcher}" 0 closed
ClearErrors
FileOpen $0 "${launcher}" a
FileClose $0
IfErrors 0 closed
MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "Close ${text(program.title)} first." /SD IDCANCEL IDRETRY again
Abort
closed:`;
}

export function installerScript(job: PackageJob): string {
  const { program, target } = job;
  const { version, company, description, release } = program.project.settings;
  const launcher = installed(target.files[0].name);
  const users = usersFiles(job);
  const files = target.files.map(
    ({ name }, index) => `SetOverwrite ${users.has(name) ? "off" : "on"}\nFile "/oname=${installed(name)}" ${index}`,
  );
  const entry = Object.entries({
    DisplayName: text(program.title),
    DisplayVersion: text(version),
    Publisher: text(company),
    Comments: text(oneLine(description).slice(0, 500)),
    URLInfoAbout: text(release.homepage),
    DisplayIcon: launcher,
    InstallLocation: "$INSTDIR",
    UninstallString: `$\\"${installed(UNINSTALLER)}$\\"`,
    QuietUninstallString: `$\\"${installed(UNINSTALLER)}$\\" /S`,
  }).flatMap(([name, value]) => (value ? `WriteRegStr ${uninstallKey(program)} ${name} "${value}"` : []));
  const kilobytes = Math.ceil(target.files.reduce((sum, { size }) => sum + size, 0) / 1024);
  const associations = fileTypesOf(program.project).map(({ extension, description: name }) => {
    const id = programId(program, extension);
    return `ReadRegStr $0 HKCU "${CLASSES}\\.${extension}" ""
StrCmp $0 "${id}" +2
WriteRegStr HKCU "${CLASSES}\\${id}" Replaces $0
WriteRegStr HKCU "${CLASSES}\\${id}" "" "${text(name)}"
WriteRegStr HKCU "${CLASSES}\\${id}\\DefaultIcon" "" "${launcher},0"
WriteRegStr HKCU "${CLASSES}\\${id}\\shell\\open\\command" "" "$\\"${launcher}$\\" $\\"%1$\\""
WriteRegStr HKCU "${CLASSES}\\.${extension}" "" "${id}"
WriteRegStr HKCU "${CLASSES}\\.${extension}\\OpenWithProgids" "${id}" ""`;
  });
  return `${preamble(job)}
InstallDir "$LOCALAPPDATA\\Programs\\${text(program.name)}"
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_LANGUAGE English

Function .onInit
; An upgrade goes where the program is, unless /D has named another folder.
ReadRegStr $0 ${uninstallKey(program)} InstallLocation
StrCmp $0 "" +3
StrCmp $INSTDIR "$LOCALAPPDATA\\Programs\\${text(program.name)}" 0 +2
StrCpy $INSTDIR $0
FunctionEnd

Section
${waitUntilClosed(job)}
; Only the earlier version's uninstaller knows which files were its own.
ReadRegStr $0 ${uninstallKey(program)} InstallLocation
StrCmp $0 "" fresh
IfFileExists "$0\\${UNINSTALLER}" 0 fresh
ExecWait '"$0\\${UNINSTALLER}" /S _?=$0'
Delete "$0\\${UNINSTALLER}"
RMDir $0
fresh:
SetOutPath $INSTDIR
File ${UNINSTALLER}
${foldersOf(job)
  .map((folder) => `CreateDirectory "${installed(folder)}"`)
  .join("\n")}
${files.join("\n")}
CreateShortcut ${shortcut(program)} "${launcher}"
${entry.join("\n")}
WriteRegDWORD ${uninstallKey(program)} EstimatedSize ${kilobytes}
WriteRegDWORD ${uninstallKey(program)} NoModify 1
WriteRegDWORD ${uninstallKey(program)} NoRepair 1
${associations.join("\n")}
${TELL_EXPLORER}
SectionEnd
`;
}

/** Compiling it leaves the file `UNINSTALLER`, which removes only what the setup wrote. */
export function uninstallerScript(job: PackageJob): string {
  const { program, target } = job;
  const users = usersFiles(job);
  const deletions = target.files.map(({ name }) => {
    const remove = `Delete "${installed(name)}"`;
    if (!users.has(name)) return remove;
    // A file that has been saved since has another date.
    return `GetFileTime "${installed(name)}" $0 $1\nIntCmpU $0 ${FILE_TIME >> 32n} 0 +2 +2\n${remove}`;
  });
  const associations = fileTypesOf(program.project).map(({ extension }) => {
    const [id, key] = [programId(program, extension), `HKCU "${CLASSES}\\.${extension}`];
    return `ReadRegStr $0 ${key}" ""
ReadRegStr $1 HKCU "${CLASSES}\\${id}" Replaces
StrCmp $0 "${id}" 0 +4
DeleteRegValue ${key}" ""
StrCmp $1 "" +2
WriteRegStr ${key}" "" $1
DeleteRegValue ${key}\\OpenWithProgids" "${id}"
DeleteRegKey /ifempty ${key}\\OpenWithProgids"
DeleteRegKey /ifempty ${key}"
DeleteRegKey HKCU "${CLASSES}\\${id}"`;
  });
  return `${preamble(job)}
!uninstfinalize '${process.platform === "win32" ? "copy" : "cp"} "%1" ${UNINSTALLER}' = 0
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English
SilentInstall silent

Section
WriteUninstaller unused.exe
SectionEnd

Section Uninstall
${waitUntilClosed(job)}
${deletions.join("\n")}
Delete "${installed(UNINSTALLER)}"
${foldersOf(job)
  .toReversed()
  .map((folder) => `RMDir "${installed(folder)}"`)
  .join("\n")}
RMDir $INSTDIR
Delete ${shortcut(program)}
DeleteRegKey ${uninstallKey(program)}
${associations.join("\n")}
${TELL_EXPLORER}
SectionEnd
`;
}
