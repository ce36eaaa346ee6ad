import type { ExecutableShape } from "./target.ts";

/** An executable that can be asked for by name. */
export interface NamedStub extends Omit<ExecutableShape, "stub"> {
  /** In an SDK's `resources` folder. */
  sdkStub: string;
  commandLineVersion?: boolean;
  /** Such a stub exists only in an SDK. */
  isMobile?: boolean;
}

const WINDOW: NamedStub = { system: "windows", subsystem: "window", sdkStub: "evew_stub.exe" };
const CONSOLE: NamedStub = { system: "windows", subsystem: "console", sdkStub: "eve_stub.exe" };
const LINUX: NamedStub = { system: "linux", sdkStub: "linux-x86-gtk2_stub" };

const MOBILE_SYSTEMS = { "2003": "2003", "2003se": "2003SE", wm5: "Windows Mobile 5", wm6: "Windows Mobile 6" };

const MOBILE_STUBS = ["PocketPC", "SmartPhone"].flatMap((device) =>
  Object.entries(MOBILE_SYSTEMS).flatMap(([short, system]) => {
    const stem = `${device}${system.replaceAll(" ", "")}`.toLowerCase();
    const stub: NamedStub = { system: "windows", isMobile: true, sdkStub: `${stem}_arm_stub.exe` };
    return [`${device.toLowerCase()}-${short}`, `${device} ${system}`].map((name) => [name, stub] as const);
  }),
);

/** By a target's name, or by the original's label for a stub. */
export const NAMED_STUBS: ReadonlyMap<string, NamedStub> = new Map([
  ["windows", WINDOW],
  ["Windows Desktop", WINDOW],
  ["windows-console", CONSOLE],
  ["Windows Console", CONSOLE],
  ["exe-jar", { ...WINDOW, javaHybrid: true }],
  ["linux", LINUX],
  ["Linux x86 GTK2", LINUX],
  ["Linux x86 Command Line", { system: "linux", sdkStub: "linux-x86-cl_stub", commandLineVersion: true }],
  ...MOBILE_STUBS,
]);
