// The JSON project's schema. A test compares schema/project.schema.json with it; `vitest run -u` rewrites that file.

import { z } from "zod";
import {
  defaultAdvancedTarget,
  defaultFileType,
  defaultSettings,
  defaultSource,
  defaultSplashScreen,
} from "./settings.ts";
import { PACKAGE_KINDS, TARGET_NAMES } from "./target-names.ts";

const defaults = defaultSettings();
const text = (description: string) => z.string().describe(description);
const flag = (description: string) => z.boolean().describe(description);
const pixels = (description: string) => z.int32().describe(description);
const keptKeys = z.record(z.string(), z.string()).describe("Keys of an .enf record that evemaker only keeps.");

/** Gives each property its default from `values`, so that defaults stand in one place. */
function withDefaults<Values extends object>(
  values: Values,
  shape: { [Key in keyof Values]: z.ZodType<Values[Key]> },
  required?: keyof Values,
): z.ZodType<Values> {
  const properties = Object.entries<z.ZodType>(shape).map(([key, type]) => {
    const fallback = (): unknown => structuredClone(values[key as keyof Values]);
    return [key, key === required ? type : type.default(fallback)];
  });
  return z.strictObject(Object.fromEntries(properties)) as z.ZodType as z.ZodType<Values>;
}

const source = withDefaults(
  defaultSource(),
  {
    path: text('A folder, jar, zip or .eve archive, relative to this file. "lib/*" is every jar in a folder.'),
    mask: text('File masks joined by ";", such as "*.class;*.png". "*.*" takes every file.'),
    subfolders: flag("Also take files from subfolders."),
    prefix: text('Put before each name as it is, so a folder needs its "/".'),
    enf: keptKeys,
  },
  "path",
);

const splashScreen = withDefaults(
  defaultSplashScreen(),
  {
    image: text("The image file."),
    resize: flag("Scale the image to width and height."),
    width: pixels("The width to scale to."),
    height: pixels("The height to scale to."),
    keepAspect: flag("Keep the image's proportions when scaling."),
    enf: keptKeys,
  },
  "image",
);

const fileType = withDefaults(
  defaultFileType(),
  {
    extension: text('The end of the files\' names, such as "note".'),
    description: text("What a file manager calls such a file."),
    mimeType: text('Its type on Linux, such as "text/markdown". Empty makes one up.'),
  },
  "extension",
);

const advancedTarget = withDefaults(defaultAdvancedTarget(), {
  name: text("The output folder."),
  stub: text("The path of a stub, or the original's label for one."),
  alwaysAppend: flag("Append the application, even to a Windows stub."),
  commandLineVersion: flag("Leave out eve.fx, eve.ui, AWT and Swing."),
  javaHybrid: flag("Use an installed Java if there is one."),
  zipResources: flag("Compress the application."),
  referencedOnly: flag("Include only the library classes that the application reaches."),
  externalResources: flag("Put the application in a file beside the executable."),
  enf: keptKeys,
});

export const projectSchema = withDefaults(
  { $schema: "", ...defaults },
  {
    $schema: text("Where an editor finds this schema."),
    name: text("The program's name, which names the targets."),
    version: text('The version that Windows executables, jars and packages state, such as "1.2.0".'),
    company: text("The maker that Windows executables and packages state."),
    copyright: text("The copyright notice that Windows executables and packages state."),
    description: text("What a package says of the program: one short line, and then any more."),
    startingClass: text('The class to start, such as "app.Main". Empty for a library.'),
    output: text('The archive to write. Empty means "<name>.eve".'),
    sources: z.array(source).describe("What to pack. Of two files with one name, the later wins."),
    files: z
      .array(source)
      .describe(
        "What lies beside each target's launcher, and in a page's /home. A path that names a file gives that file.",
      ),
    nativeLibraries: z
      .array(source)
      .describe(
        "The program's .so, .dll and .dylib files. Each goes beside the launchers for its system and processor.",
      ),
    command: withDefaults(defaults.command, {
      vmOptions: text('VM switches, such as "/p5".'),
      width: pixels("The screen width to simulate; 0 for none."),
      height: pixels("The screen height to simulate; 0 for none."),
      locale: text('A language, such as "de".'),
      extraArchives: text("More .eve files to load classes from, as command-line text."),
      arguments: text("The program's arguments, as command-line text."),
    }).describe("The stored command line."),
    archive: withDefaults(defaults.archive, {
      commandLine: flag("Store the command line. Turn this off for a library."),
      installFile: flag("Add _install_.txt."),
      stringPool: flag("Share strings between classes, which makes the archive smaller."),
      zip: flag("Also write the files as a zip."),
      skip: flag("Build only the targets."),
    }).describe("How the archive is written."),
    install: withDefaults(defaults.install, {
      title: text("The name shown in a launcher."),
      category: text("The launcher's category."),
      location: text("Where a Qtopia device puts the archive."),
      icon: text('A PNG in the archive, without ".png".'),
      arguments: text("More arguments."),
      vmOptions: text("More VM switches."),
    }).describe("The content of _install_.txt."),
    targets: z.array(z.string().meta({ examples: [...TARGET_NAMES] })).describe("What to build beside the archive."),
    modules: z.array(z.string()).describe('Modules whose classes the program loads only by name, such as "java.sql".'),
    targetOptions: withDefaults(defaults.targetOptions, {
      icon: text("The icon of Windows targets, and of windows in every target. Empty means the default."),
      library: z.enum(["all", "referenced", "none"]).describe("Which library classes go into a target."),
      compress: z.enum(["always", "never", "desktop"]).describe("Which targets hold their classes compressed."),
      alwaysCheck: flag("Check dependencies whenever targets are built."),
      externalZip: flag("Put the classes in a file beside the executable."),
      besideProject: flag("Put the targets beside this file; if false, beside the archive."),
    }).describe("Options for all targets."),
    app: withDefaults(defaults.app, {
      kind: z
        .enum(["auto", "console", "windowed"])
        .describe("A windowed program gets no console from windows-app, and a menu entry from a deb."),
      modules: z.array(z.string()).describe("More modules for the runtime, which our VM need not have."),
      withoutModules: z.array(z.string()).describe('Modules to leave out, such as "jdk.localedata".'),
    }).describe("Options for windows-app, linux-app and macos-app."),
    packages: z.array(z.enum(PACKAGE_KINDS)).describe("Each wraps the built targets that it suits."),
    release: withDefaults(defaults.release, {
      maintainer: text('Of a deb, such as "Ada Byron <ada@example.org>".'),
      homepage: text("The address that a deb and a setup state."),
      debianName: text("The name of a deb's package and command. Empty means the program's, in lower case."),
      bundleId: text('The identifier of macos-app, such as "org.example.notes".'),
      fileTypes: z.array(fileType).describe("The files that a deb and a setup have the program open."),
      sign: z
        .array(z.string())
        .describe("A command, word by word, that signs the Windows file $FILE in its place or writes it to $OUTPUT."),
    }).describe("What a release says of itself, and how it is signed."),
    check: withDefaults(defaults.check, {
      ignore: z.array(z.string()).describe('Classes that may be missing, such as "org.slf4j.*".'),
      keep: z.array(z.string()).describe('Classes that are loaded by name, such as "plugins.*".'),
      platformOnly: flag("Fail only for what Java or Eve has, the target lacks and the program is likely to use."),
    }).describe("Options for check, and for the warnings of build."),
    applet: withDefaults(defaults.applet, {
      width: pixels("The width in the page; 0 takes the command's."),
      height: pixels("The height in the page; 0 takes the command's."),
      zipResources: flag("Put resources in one zip, and not in loose files."),
      display: z.enum(["frames", "frame", "embedded"]).describe("Separate frames, one frame, or inside the page."),
      parameters: z
        .record(z.string(), z.string())
        .describe("What a java.applet.Applet gets from getParameter, in every target."),
    }).describe("Options for the applet target."),
    splash: withDefaults(defaults.splash, {
      title: text("The title of the splash window."),
      screens: z.array(splashScreen).describe("The images."),
    }).describe("Splash screens of Windows targets."),
    advancedTargets: z.array(advancedTarget).describe("Executables with their own stub and options."),
    enf: withDefaults(defaults.enf, {
      top: keptKeys,
      command: keptKeys,
      eveInfo: keptKeys,
      install: keptKeys,
      splashScreens: keptKeys,
    }).describe("What an .enf held that evemaker does not use, by record."),
  },
  "sources",
).meta({ title: "evemaker project", allowComments: true, allowTrailingCommas: true });

export function projectJsonSchema(): object {
  return z.toJSONSchema(projectSchema, { io: "input", target: "draft-7" });
}
