import { EveMakerError } from "../diagnostics/error.ts";
import {
  addedChoice,
  addedFlag,
  addedList,
  addedPairs,
  addedText,
  addedTexts,
  choice,
  type Field,
  field,
  flag,
  integer,
  type ListLayout,
  list,
  nested,
  parseFlag,
  parseInteger,
  type RecordLayout,
  readRecord,
  text,
  unused,
  writeRecord,
} from "./enf-fields.ts";
import { decodeRecord, encodeRecord, findValue } from "./record.ts";
import {
  type AdvancedTarget,
  defaultAdvancedTarget,
  defaultFileType,
  defaultSettings,
  defaultSplashScreen,
  type FileType,
  type ProjectSettings,
  type Source,
  type SplashScreen,
} from "./settings.ts";
import { labelForName, nameForLabel } from "./target-names.ts";

const JEWEL_KEYS = {
  eweFiles: "eveFiles",
  eweInfo: "eveInfo",
  ewes: "eves",
  pathToEwe: "pathToEve",
  pathInEwe: "pathInEve",
};

const JEWEL_TARGETS = new Map([
  ["Jar - Java 1.2", "jar"],
  ["x86 - Win32 - Static Linked", "windows"],
]);

/** Reads the line of an .enf, or of Jewel's .jnf. */
export function parseEnf(line: string, file: string): { settings: ProjectSettings; format: "enf" | "jnf" } {
  if (!/(^|&)(command|e[vw]eInfo)=([^&]*%3d|&|$)/i.test(line)) throw notAProject(file);
  const settings = defaultSettings();
  const layout = projectLayout(settings, file);
  // The command is stored twice. The copy in eveInfo wins, wherever the two stand.
  layout.fields.command.read(findValue(line, "command") ?? "");
  const fields = { ...layout.fields, command: { ...layout.fields.command, read: () => true } };
  const keys = readRecord(line, { ...layout, fields }, JEWEL_KEYS);
  if (!keys.has("command") && !keys.has("eveInfo")) throw notAProject(file);
  if (!/(^|&)eweInfo=/.test(line)) return { settings, format: "enf" };
  adoptJewelApplet(settings);
  return { settings, format: "jnf" };
}

export function formatEnf(settings: ProjectSettings): string {
  return `${writeRecord(projectLayout(settings, ""))}\n`;
}

export function notAProject(file: string): EveMakerError {
  return new EveMakerError("not-a-project", {
    file,
    message: "This is not a project: it is neither an .enf, a .jnf nor a JSON project.",
    hint: 'Run "evemaker init" to write one.',
  });
}

function projectLayout(settings: ProjectSettings, file: string): RecordLayout {
  const { targetOptions, applet, splash } = settings;
  const splashFields = {
    splashScreens: list(splash.screens, SPLASH_SCREENS, file),
    screenTitle: text(splash, "title"),
  };
  return {
    kept: settings.enf.top,
    fields: {
      advancedExes: list(settings.advancedTargets, ADVANCED_TARGETS, file),
      command: commandField(settings),
      eveFiles: unused(""),
      targets: targetsField(settings),
      createWithPnf: flag(targetOptions, "besideProject"),
      eveInfo: archiveField(settings, file),
      icon: text(targetOptions, "icon", "(Default)"),
      librarySelect: choice(targetOptions, "library", ["all", "referenced", "none"]),
      exeClasses: choice(targetOptions, "compress", ["always", "never", "desktop"]),
      alwaysShowClassTree: flag(targetOptions, "alwaysCheck"),
      debugExternalZips: flag(targetOptions, "externalZip"),
      appletWidth: integer(applet, "width"),
      appletHeight: integer(applet, "height"),
      useResources: flag(applet, "zipResources"),
      appletDisplay: choice(applet, "display", ["frames", "frame", "embedded"]),
      splashScreens: nested({ kept: settings.enf.splashScreens, fields: splashFields }),
      chosenMenuItem: unused(""),
      // Whatever was read, UTF-8 is what is written.
      textEncoderName: { read: () => true, write: () => "UTF-8" },
      version: addedText(settings, "version"),
      company: addedText(settings, "company"),
      copyright: addedText(settings, "copyright"),
      checkIgnore: addedTexts(settings.check, "ignore"),
      modules: addedTexts(settings, "modules"),
      appletParameters: addedPairs(applet, "parameters"),
      besideFiles: addedList(settings.files, SOURCES, file),
      checkKeep: addedTexts(settings.check, "keep"),
      checkPlatformOnly: addedFlag(settings.check, "platformOnly"),
      ...releaseFields(settings, file),
    },
  };
}

const FILE_TYPES: ListLayout<FileType> = {
  types: ["evemaker/FileType"],
  create: defaultFileType,
  layOut: (type) => ({
    kept: {},
    fields: {
      extension: text(type, "extension"),
      description: text(type, "description"),
      mimeType: text(type, "mimeType"),
    },
  }),
};

function releaseFields(settings: ProjectSettings, file: string): Record<string, Field> {
  const { app, release } = settings;
  return {
    description: addedText(settings, "description"),
    nativeLibraries: addedList(settings.nativeLibraries, SOURCES, file),
    appKind: addedChoice(app, "kind", ["auto", "console", "windowed"]),
    appModules: addedTexts(app, "modules"),
    appWithoutModules: addedTexts(app, "withoutModules"),
    packages: addedTexts(settings, "packages"),
    releaseMaintainer: addedText(release, "maintainer"),
    releaseHomepage: addedText(release, "homepage"),
    releaseDebianName: addedText(release, "debianName"),
    releaseBundleId: addedText(release, "bundleId"),
    releaseFileTypes: addedList(release.fileTypes, FILE_TYPES, file),
    releaseSign: addedTexts(release, "sign"),
  };
}

function commandField(settings: ProjectSettings): Field {
  const { command } = settings;
  const fields = {
    programName: text(settings, "name"),
    width: integer(command, "width"),
    height: integer(command, "height"),
    startingClass: text(settings, "startingClass"),
    windowTitle: unused("Window Title"),
    eves: text(command, "extraArchives"),
    extra: text(command, "arguments"),
    pathToEve: unused("\\Program Files\\Eve\\Eve.exe"),
    nativeStack: unused("0"),
    vmStack: unused("0"),
    locale: text(command, "locale"),
    vmOptions: text(command, "vmOptions"),
  };
  return nested({ kept: settings.enf.command, fields }, JEWEL_KEYS);
}

function archiveField(settings: ProjectSettings, file: string): Field {
  const { archive, install } = settings;
  const installFields = {
    title: text(install, "title"),
    category: text(install, "category"),
    location: text(install, "location"),
    icon: text(install, "icon"),
    args: text(install, "arguments"),
    vmArgs: text(install, "vmOptions"),
  };
  const fields = {
    outputFile: text(settings, "output"),
    entries: list(settings.sources, SOURCES, file),
    addCommandLine: flag(archive, "commandLine"),
    commandLine: commandField(settings),
    install: nested({ kept: settings.enf.install, fields: installFields }),
    addInstallFile: flag(archive, "installFile"),
    makeZip: flag(archive, "zip"),
    usePool: flag(archive, "stringPool"),
    useClassPool: unused("false"),
    dontCreateEveInCommandLine: flag(archive, "skip"),
  };
  return nested({ kept: settings.enf.eveInfo, fields });
}

const SOURCES: ListLayout<Source> = {
  types: ["com/eve/evemaker/EveDirEntry", "ewesoft/apps/jewel/EweDirEntry"],
  aliases: JEWEL_KEYS,
  create: () => ({ path: "/", mask: "*.class", subfolders: false, prefix: "", enf: {} }),
  layOut: (source) => ({
    kept: source.enf,
    fields: {
      path: text(source, "path"),
      mask: text(source, "mask"),
      includeSubdirectories: flag(source, "subfolders"),
      // EveMaker 1.38 writes this key here, and its other new ones last.
      onlyRequiredClasses: unused(),
      pathInEve: text(source, "prefix"),
    },
  }),
};

const SPLASH_SCREENS: ListLayout<SplashScreen> = {
  types: ["com/eve/evemaker/SplashScreen"],
  create: defaultSplashScreen,
  layOut: (screen) => ({
    kept: screen.enf,
    fields: {
      imageFile: text(screen, "image"),
      changeSizeTo: flag(screen, "resize"),
      width: integer(screen, "width"),
      height: integer(screen, "height"),
      keepAspect: flag(screen, "keepAspect"),
      trueWidth: unused("0"),
      trueHeight: unused("0"),
    },
  }),
};

const ADVANCED_TARGETS: ListLayout<AdvancedTarget> = {
  types: ["com/eve/evemaker/ExeMaker"],
  create: defaultAdvancedTarget,
  layOut: (target) => ({
    kept: target.enf,
    fields: {
      name: text(target, "name"),
      exeFile: text(target, "stub"),
      alwaysAppend: flag(target, "alwaysAppend"),
      isCommandLineVersion: flag(target, "commandLineVersion"),
      isJavaHybrid: flag(target, "javaHybrid"),
      zipResources: flag(target, "zipResources"),
      referencedClassesOnly: flag(target, "referencedOnly"),
      externalResources: flag(target, "externalResources"),
    },
  }),
};

// .enf:  [Property { name: ["Target"], value: [SelectedItems [label...]] }]
// .jnf:  { "=Target": [SelectedItems [label...]] }
function targetsField(settings: ProjectSettings): Field {
  const read = (record: string): void => {
    const property = findValue(record, "eve/data/Property");
    const selection = property === undefined ? findValue(record, "=Target") : findValue(property, "value");
    const labels = decodeRecord(decodeRecord(selection ?? "")[0]?.[1] ?? "");
    settings.targets = labels.map(([, label]) => JEWEL_TARGETS.get(label) ?? nameForLabel(label));
  };
  const write = (): string => {
    const labels = encodeRecord(settings.targets.map((name) => ["", labelForName(name)]));
    const property = encodeRecord([
      ["name", encodeRecord([["", "Target"]])],
      ["value", encodeRecord([["eve/data/MultiListSelect$SelectedItems", labels]])],
    ]);
    return encodeRecord([["eve/data/Property", property]]);
  };
  return field(read, write);
}

/** Jewel keeps the applet's settings in the command record. */
function adoptJewelApplet({ applet, enf }: ProjectSettings): void {
  const { appletWidth = "0", appletHeight = "0", useResources = "true", ...others } = enf.command;
  applet.width = parseInteger(appletWidth);
  applet.height = parseInteger(appletHeight);
  applet.zipResources = parseFlag(useResources);
  enf.command = others;
}
