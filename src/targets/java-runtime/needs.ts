// Which of a JDK's modules a program gets.

import { Requirement } from "../../classfile/module-info.ts";
import { packageOf } from "../../deps/class-patterns.ts";
import { EveMakerError } from "../../diagnostics/error.ts";
import { didYouMean } from "../../diagnostics/wording.ts";
import type { Project } from "../../project/project.ts";
import type { ModuleDescriptor } from "./descriptors.ts";
import { classNamesIn } from "./mentions.ts";

const STRING = "Ljava/lang/String;";
const CRYPTOGRAPHY = [
  "javax/(net|crypto|security)/",
  "java/net/URL",
  "java/security/(Key|Signature|Security$|Provider|AlgorithmParameters|cert/|spec/)",
  "java.(naming|net.http|xml|desktop)$",
];

/**
 * The JDK finds these as services, so no class names them. Each follows from a mention, an option or a module that starts
 * with one of its patterns. Taking every provider of every service instead would bring the compiler to Hello World.
 */
const FOUND_AS_SERVICES: Record<string, string[]> = {
  "java.instrument": ["-javaagent:"],
  "java.logging": ["java/lang/System.getLogger"],
  "jdk.accessibility": ["java.desktop$"],
  "jdk.charsets": [
    "java/nio/charset/Charset.(forName|isSupported|availableCharsets)",
    `java/lang/String.(getBytes\\(|<init>\\(\\[B.*)${STRING}`,
    `java/(io/(InputStreamReader|OutputStreamWriter|PrintStream|PrintWriter)|util/(Scanner|Formatter)).<init>\\(.+${STRING}`,
    `java/(io/ByteArrayOutputStream.toString|net/URL..coder|nio/channels/Channels).*${STRING}`,
    "java.(xml|desktop)$",
    "-D[\\w.]*encoding=",
  ],
  "jdk.compiler": ["javax/tools/ToolProvider"],
  "jdk.crypto.cryptoki": ["java/security/(Provider.configure|AuthProvider)"],
  "jdk.crypto.ec": CRYPTOGRAPHY,
  "jdk.crypto.mscapi": CRYPTOGRAPHY,
  "jdk.jdwp.agent": ["-agentlib:jdwp", "-Xrunjdwp"],
  "jdk.jfr": ["-XX:.*Flight"],
  "jdk.localedata": [
    "java/(text/(?!Normalizer|Parse|.*CharacterIterator)|time/(format/|temporal/WeekFields))",
    "java/util/(Formatter|Scanner|Currency|\\w*Calendar|TimeZone.getDisplayName|Locale.get(Display|Available))",
    "java/(lang/String|io/(PrintStream|PrintWriter|Console)).(format|printf)",
    "java.(desktop|logging)$",
  ],
  "jdk.management": ["java.management$"],
  "jdk.management.agent": ["-Dcom.sun.management"],
  "java.management.rmi": ["javax/management/remote/"],
  "jdk.naming.dns": ["java.naming$"],
  "jdk.naming.rmi": ["java.management.rmi$"],
  "jdk.security.auth": ["javax/security/auth/login/"],
  "jdk.security.jgss": ["javax/security/sasl/"],
  "jdk.unsupported.desktop": ["javafx/embed/swing/"],
  "jdk.zipfs": ["java/nio/file/(FileSystems.(new|get)FileSystem|spi/FileSystemProvider)", "jdk.compiler$"],
};
/** Programs name these to implement or to inspect them, which calls for none of the JDK's own providers. */
const NOT_ASKED_FOR = /^(java\/security\/Provider|javax\/(tools\/Tool|annotation\/processing\/.*))$/;

/** Sorted. `options` are those of `java`. */
export function neededModules(
  all: readonly ModuleDescriptor[],
  mentions: ReadonlySet<string>,
  options: readonly string[],
  { settings, file }: Project,
): ModuleDescriptor[] {
  const byName = new Map(all.map((module) => [module.name, module]));
  const named = [...settings.modules, ...settings.app.modules];
  for (const name of [...named, ...settings.app.withoutModules].filter((each) => !byName.has(each))) {
    const hint = didYouMean(name, byName.keys());
    // A project for several systems and releases names modules that only some of them have.
    if (!hint && Object.hasOwn(FOUND_AS_SERVICES, name)) continue;
    const message = `This JDK does not have the module "${name}".`;
    throw new EveMakerError("unknown-module", {
      file,
      message,
      hint: hint ?? '"java --list-modules" gives the names.',
    });
  }
  const chosen = new Set<string>();
  const add = (name: string): void => {
    const module = byName.get(name);
    if (!module || chosen.has(name)) return;
    chosen.add(name);
    for (const required of module.requires) if (!(required.flags & Requirement.STATIC)) add(required.name);
  };
  const addFound = (name: string): void => {
    if (!settings.app.withoutModules.includes(name)) add(name);
  };
  for (const name of ["java.base", ...named, ...options.flatMap((option) => modulesInOption(option, all))]) add(name);

  const said = [...mentions, ...options.flatMap(classNamesIn)];
  const packages = new Set(said.filter((name) => !name.includes(".")).map(packageOf));
  for (const { name, packages: own, provides } of all) {
    const isAskedFor = provides.some(([service]) => mentions.has(service) && !NOT_ASKED_FOR.test(service));
    if (isAskedFor || own.some((each) => packages.has(each))) addFound(name);
  }
  const rules = Object.entries(FOUND_AS_SERVICES).map(([name, starts]) => ({
    name,
    cause: new RegExp(`^(${starts.join("|")})`),
  }));
  for (const { name, cause } of rules) if ([...said, ...options].some((each) => cause.test(each))) addFound(name);
  // The loop also comes to the modules that it adds.
  for (const module of chosen) for (const { name, cause } of rules) if (cause.test(module)) addFound(name);
  return all.filter(({ name }) => chosen.has(name));
}

/** Java warns of, or stops at, a module that an option names and the runtime lacks. */
function modulesInOption(option: string, all: readonly ModuleDescriptor[]): string[] {
  const names = /^--(?:add-(?:modules|opens|exports|reads)|patch-module)=(.*)/.exec(option)?.[1].split(/[,/=]/) ?? [];
  return names.some((name) => /^ALL-(SYSTEM|DEFAULT)$/.test(name)) ? all.map(({ name }) => name) : names;
}
