import { didYouMean } from "../diagnostics/wording.ts";

export type AppSystem = "linux" | "windows" | "macos";

export interface TargetKind {
  /** As given to `--target`. */
  name: string;
  /** The folder that holds its output. */
  folder: string;
  /** What an `.enf` calls it. */
  label?: string;
  /** Of a folder with a Java runtime. Without an architecture it takes that of the JDK. */
  app?: { system: AppSystem; architecture?: string };
}

const MOBILE_TARGETS = ["PocketPC", "SmartPhone"].flatMap((device) =>
  Object.entries({ "2003se": "2003 SE", wm5: "Windows Mobile 5", wm6: "Windows Mobile 6" }).map(([short, system]) => ({
    name: `${device.toLowerCase()}-${short}`,
    folder: `${device}${system.replaceAll(" ", "")}-arm`,
    label: `${device} ${system}`,
  })),
);

const APP_FOLDERS = { windows: "WindowsApp", linux: "LinuxApp", macos: "MacApp" };
const APP_TARGETS = (["windows", "linux", "macos"] as const).flatMap((system) =>
  [undefined, "x64", "arm64"].map((architecture) => {
    const suffix = architecture ? `-${architecture}` : "";
    return { name: `${system}-app${suffix}`, folder: APP_FOLDERS[system] + suffix, app: { system, architecture } };
  }),
);

/** What `--package` takes. */
export const PACKAGE_KINDS = ["zip", "tar", "deb", "setup"] as const;
export type PackageKind = (typeof PACKAGE_KINDS)[number];

export const TARGET_KINDS: readonly TargetKind[] = [
  { name: "windows", folder: "Exe", label: "Exe - Desktop" },
  { name: "windows-console", folder: "ExeConsole", label: "Exe - Console" },
  { name: "linux", folder: "Linux" },
  { name: "linux", folder: "Linux-x86-GTK2", label: "Linux-x86-GTK2" },
  { name: "jar", folder: "Jar", label: "Jar - Java 2" },
  { name: "exe-jar", folder: "ExeJar", label: "Exe - Jar Launcher" },
  { name: "applet", folder: "Applet", label: "Applet - Java 2" },
  { name: "node", folder: "Node" },
  ...APP_TARGETS,
  ...MOBILE_TARGETS,
];

export const TARGET_NAMES: readonly string[] = [...new Set(TARGET_KINDS.map(({ name }) => name))];

/** By name or by label. */
export function findTarget(text: string): TargetKind | undefined {
  return TARGET_KINDS.find(({ name, label }) => text === name || text === label);
}

/** The name, where that means exactly the same as the label. */
export function nameForLabel(label: string): string {
  const kind = findTarget(label);
  return kind && findTarget(kind.name) === kind ? kind.name : label;
}

export function labelForName(name: string): string {
  return findTarget(name)?.label ?? name;
}

export function unknownTargetHint(name: string): string {
  return didYouMean(name, TARGET_NAMES) ?? `The targets are ${TARGET_NAMES.join(", ")}.`;
}
