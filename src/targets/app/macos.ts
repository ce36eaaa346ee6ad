import { EveMakerError } from "../../diagnostics/error.ts";
import { encodeIcns } from "../../icons/icns.ts";
import type { Platform } from "../platform.ts";
import type { Program } from "../program.ts";
import type { TargetJob } from "../target.ts";
import { iconOrDefault, scalableIcon } from "../window-identity.ts";
import { xmlText } from "../xml-text.ts";
import type { AppLayout } from "./app.ts";
import type { Launch } from "./launch.ts";
import { shellLauncher } from "./shell-launcher.ts";

/** An application bundle. */
export async function macLayout(job: TargetJob, launch: Launch, { architecture }: Platform): Promise<AppLayout> {
  const { program } = job;
  const { name, title, project } = program;
  const contents = `${name}.app/Contents/`;
  // Java's own executable lies outside the place where macOS looks for a bundle's name and icon.
  const dock = (await job.isWindowed())
    ? [`-Xdock:name=${title}`, `-Xdock:icon=$APPDIR/../Resources/${name}.icns`]
    : [];
  const place = { system: "macos", runtime: "../runtime" } as const;
  const files = Object.entries({
    [`MacOS/${name}`]: shellLauncher(program, { ...launch, options: [...dock, ...launch.options] }, place),
    "Info.plist": Buffer.from(propertyList(program, architecture)),
    PkgInfo: Buffer.from("APPL????"),
    [`Resources/${name}.icns`]: encodeIcns(await scalableIcon(iconOrDefault(project))),
  }).map(([path, bytes]) => ({ name: contents + path, content: [bytes] }));
  job.diagnostics.push({
    severity: "note",
    code: "untested-on-macos",
    message: "evemaker's bundles for macOS have not been run on a Mac, and they are not signed.",
    hint: "Try this one there before you ship it.",
  });
  return { files, launcherFolder: `${contents}MacOS/`, runtimeFolder: `${contents}runtime/` };
}

function propertyList(program: Program, architecture: string): string {
  const { name, title, project } = program;
  const { version, copyright } = project.settings;
  const string = (text: string): string => `<string>${xmlText(text)}</string>`;
  // Both versions are up to three numbers.
  const numbers = string(/^\s*v?(\d+(?:\.\d+){0,2})/i.exec(version)?.[1] ?? "0");
  const entries = Object.entries({
    CFBundleDisplayName: string(title),
    CFBundleExecutable: string(name),
    CFBundleIconFile: string(`${name}.icns`),
    CFBundleIdentifier: string(bundleIdOf(program)),
    CFBundleInfoDictionaryVersion: string("6.0"),
    CFBundleName: string(name),
    CFBundlePackageType: string("APPL"),
    CFBundleShortVersionString: numbers,
    CFBundleVersion: numbers,
    // A script has no processor of its own, and macOS would ask for Rosetta.
    LSArchitecturePriority: `<array>${string(architecture === "x64" ? "x86_64" : architecture)}</array>`,
    NSHighResolutionCapable: "<true/>",
    ...(copyright && { NSHumanReadableCopyright: string(copyright) }),
  });
  return `<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE plist PUBLIC "-//Apple//DTD PLIST 1.0//EN" "http://www.apple.com/DTDs/PropertyList-1.0.dtd">
<plist version="1.0">
<dict>
${entries.map(([key, value]) => `  <key>${key}</key>${value}\n`).join("")}</dict>
</plist>
`;
}

function bundleIdOf({ name, command, project: { settings, file } }: Program): string {
  const { bundleId } = settings.release;
  const home = /^(.*)\./s.exec(command.startingClass ?? "")?.[1] ?? "app";
  if (!bundleId) return `${home}.${name}`.replace(/[^A-Za-z\d.]+/g, "-");
  if (/^[A-Za-z\d.-]+$/.test(bundleId)) return bundleId;
  const message = `"release.bundleId" is "${bundleId}", but macOS takes only A to Z, digits, hyphens and dots.`;
  throw new EveMakerError("bad-release-setting", { file, message, hint: 'Write one such as "org.example.notes".' });
}
