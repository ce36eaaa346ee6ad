import type { PackageKind } from "./target-names.ts";

/** Keys of an `.enf` record that evemaker does not use, kept so that converting loses nothing. */
export type KeptKeys = Record<string, string>;

/** A folder, jar, zip or archive to pack files from. */
export interface Source {
  path: string;
  /** File masks joined by `;`, such as `*.class;*.png`. */
  mask: string;
  subfolders: boolean;
  /** Put before each name as it is, so a folder needs its `/`. */
  prefix: string;
  enf: KeptKeys;
}

export interface SplashScreen {
  image: string;
  resize: boolean;
  width: number;
  height: number;
  keepAspect: boolean;
  enf: KeptKeys;
}

/** An executable with its own stub and options. */
export interface AdvancedTarget {
  /** The output folder. */
  name: string;
  /** The path of a stub, or the original's label for one. */
  stub: string;
  alwaysAppend: boolean;
  commandLineVersion: boolean;
  javaHybrid: boolean;
  zipResources: boolean;
  referencedOnly: boolean;
  externalResources: boolean;
  enf: KeptKeys;
}

/** A kind of file that an installed program opens. */
export interface FileType {
  /** Without the dot. */
  extension: string;
  description: string;
  mimeType: string;
}

/** Everything that a project file says, in the shape of the JSON project. `docs/projects.md` explains each field. */
export interface ProjectSettings {
  name: string;
  /** These four describe executables and packages. */
  version: string;
  company: string;
  copyright: string;
  description: string;
  /** Dotted. Empty for a library. */
  startingClass: string;
  /** Empty means `<name>.eve`. */
  output: string;
  sources: Source[];
  /** What lies beside the program. */
  files: Source[];
  /** Each goes beside the launchers for its system. */
  nativeLibraries: Source[];
  command: {
    vmOptions: string;
    width: number;
    height: number;
    locale: string;
    extraArchives: string;
    arguments: string;
  };
  archive: { commandLine: boolean; installFile: boolean; stringPool: boolean; zip: boolean; skip: boolean };
  install: { title: string; category: string; location: string; icon: string; arguments: string; vmOptions: string };
  targets: string[];
  /** Modules of the JDK that targets carry whole, though the application may not seem to need them. */
  modules: string[];
  targetOptions: {
    /** Empty means the default icon. */
    icon: string;
    library: "all" | "referenced" | "none";
    compress: "always" | "never" | "desktop";
    alwaysCheck: boolean;
    externalZip: boolean;
    /** If false, the targets go beside the archive. */
    besideProject: boolean;
  };
  /** Of the targets that have a Java runtime. `kind` also holds for packages. */
  app: { kind: "auto" | "console" | "windowed"; modules: string[]; withoutModules: string[] };
  packages: PackageKind[];
  release: {
    maintainer: string;
    homepage: string;
    debianName: string;
    bundleId: string;
    fileTypes: FileType[];
    /** The words of the command that signs a Windows file. */
    sign: string[];
  };
  /** As the options of `check`. `build` heeds the patterns when it warns. */
  check: { ignore: string[]; keep: string[]; platformOnly: boolean };
  applet: {
    width: number;
    height: number;
    zipResources: boolean;
    display: "frames" | "frame" | "embedded";
    parameters: Record<string, string>;
  };
  splash: { title: string; screens: SplashScreen[] };
  advancedTargets: AdvancedTarget[];
  /** By the record that they stand in. */
  enf: { top: KeptKeys; command: KeptKeys; eveInfo: KeptKeys; install: KeptKeys; splashScreens: KeptKeys };
}

export function defaultSettings(): ProjectSettings {
  return {
    name: "Program",
    version: "",
    company: "",
    copyright: "",
    description: "",
    startingClass: "",
    output: "",
    sources: [],
    files: [],
    nativeLibraries: [],
    command: { vmOptions: "", width: 0, height: 0, locale: "", extraArchives: "", arguments: "" },
    archive: { commandLine: true, installFile: false, stringPool: false, zip: false, skip: false },
    install: { title: "", category: "Applications", location: "", icon: "", arguments: "", vmOptions: "" },
    targets: [],
    modules: [],
    targetOptions: {
      icon: "",
      library: "all",
      compress: "desktop",
      alwaysCheck: false,
      externalZip: false,
      besideProject: true,
    },
    app: { kind: "auto", modules: [], withoutModules: [] },
    packages: [],
    release: { maintainer: "", homepage: "", debianName: "", bundleId: "", fileTypes: [], sign: [] },
    check: { ignore: [], keep: [], platformOnly: false },
    applet: { width: 0, height: 0, zipResources: true, display: "frames", parameters: {} },
    splash: { title: "Splash Screen", screens: [] },
    advancedTargets: [],
    enf: { top: {}, command: {}, eveInfo: {}, install: {}, splashScreens: {} },
  };
}

/** The JSON project's defaults, which take everything. An `.enf` has others. */
export function defaultSource(): Source {
  return { path: "", mask: "*.*", subfolders: true, prefix: "", enf: {} };
}

export function defaultFileType(): FileType {
  return { extension: "", description: "", mimeType: "" };
}

export function defaultSplashScreen(): SplashScreen {
  return { image: "", resize: false, width: 0, height: 0, keepAspect: true, enf: {} };
}

export function defaultAdvancedTarget(): AdvancedTarget {
  return {
    name: "unnamed",
    stub: "",
    alwaysAppend: false,
    commandLineVersion: false,
    javaHybrid: false,
    zipResources: false,
    referencedOnly: false,
    externalResources: false,
    enf: {},
  };
}
