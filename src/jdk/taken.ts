// What is taken from a JDK. Where our library has a class of the same name, the VM loads ours.

export interface TakenModule {
  /** Only the files whose names start so. */
  only?: readonly string[];
  /** Files of the JDK's own folder, which a program finds under `java.home`, each with the class that reads it. */
  homeFiles?: Readonly<Record<string, string>>;
  /** Its service providers go into a script or page only if the project names the module. They are large and seldom used. */
  isOptional?: true;
}

export const TAKEN_MODULES: Readonly<Record<string, TakenModule>> = {
  "java.base": {
    homeFiles: {
      "lib/tzdb.dat": "java/time/zone/TzdbZoneRulesProvider",
    },
  },
  "java.compiler": {},
  "java.instrument": {},
  "java.management": {},
  "java.rmi": {},
  "java.scripting": {},
  "java.sql": {},
  "java.sql.rowset": {},
  "java.transaction.xa": {},
  "java.xml": {},
  "jdk.crypto.ec": {},
  "jdk.localedata": { only: ["sun/text/resources/ext/CollationData_"] },
  "jdk.management": {},
  "jdk.unsupported": {},
  "jdk.xml.dom": {},
};

/** By how their names start: parts that only HotSpot can run, or that our own core stands in for. */
export const LEFT_OUT: readonly string[] = [
  "com/sun/java/util/jar/pack/",
  "com/sun/management/internal/",
  "java/lang/foreign/",
  "jdk/internal/classfile/",
  "jdk/internal/foreign/",
  "jdk/internal/jimage/",
  "jdk/internal/jmod/",
  "jdk/internal/jrtfs/",
  "jdk/internal/org/objectweb/",
  "jdk/internal/platform/",
  "jdk/internal/vm/vector/",
  "sun/instrument/",
  "sun/launcher/",
  "sun/management/counter/",
  "sun/security/tools/",
];

const PROVIDERS = "java/security/JdkFramework.class";
const JSSE = "sun/security/ssl/SunJSSE.class";

/**
 * What a class loads by a name that it puts together or reads from a file, which no analysis can see. A target that can
 * run the class also gets all files whose names start so. A whole file name may also be that of one of our own classes.
 */
export const LOADED_BY_NAME: Readonly<Record<string, readonly string[]>> = {
  "java/security/Policy": ["java/security/PolicyAccess.class"],
  "java/text/FieldRecorder": ["java/text/DateFormat$Field", "java/text/NumberFormat$Field"],
  "java/time/Instant": ["java/util/TemporalConversion.class"],
  "java/time/chrono/HijrahChronology": ["java/time/chrono/hijrah-config"],
  "java/time/temporal/ChronoField": ["java/util/TemporalConversion.class"],
  "javax/net/ssl/KeyManagerFactory": [JSSE],
  "javax/net/ssl/SSLContext": [JSSE],
  "javax/net/ssl/TrustManagerFactory": [JSSE],
  "jdk/internal/access/SharedSecrets": ["java/security/DomainAccess.class"],
  "sun/security/ec/SunEC": [PROVIDERS],
  "sun/security/jca/ProviderConfig": [PROVIDERS],
  "sun/util/locale/provider/RuleCollators": ["sun/text/resources/ext/CollationData_"],
};

/** As above, by a class that the application itself names, or by a text in its code. */
export const WANTED_BY_APPLICATION: Readonly<Record<string, readonly string[]>> = {
  "java/security/DrbgParameters": [PROVIDERS],
  "java/security/Provider": [PROVIDERS],
  "java/security/SecureRandomParameters": [PROVIDERS],
};

/**
 * What a script or page gets untrimmed if its application loads classes by computed names, as a script engine does.
 * An executable gets all of `java.base`, which is small beside its runtime.
 */
export const COMMONLY_NAMED: readonly string[] = ["java/text/", "java/time/", "java/util/concurrent/"];

export function isTaken(module: string, name: string): boolean {
  const taken = Object.hasOwn(TAKEN_MODULES, module) ? TAKEN_MODULES[module] : undefined;
  if (!taken || LEFT_OUT.some((prefix) => name.startsWith(prefix))) return false;
  return taken.only?.some((prefix) => name.startsWith(prefix)) ?? true;
}
