// What is taken from a JDK. Where our library has a class of the same name, the VM loads ours.

import { LOADED_BY_TOOLKIT, OF_OTHER_TOOLKITS, WANTED_OF_TOOLKIT } from "./desktop.ts";

export interface TakenModule {
  /** Only the files whose names start so. */
  only?: readonly string[];
  /** Files of the JDK's own folder, which a program finds under `java.home`, each with the class that reads it. */
  homeFiles?: Readonly<Record<string, string>>;
  /** Its service providers go into a script or page only if the project names the module. They are large and seldom used. */
  isOptional?: true;
  /** A target gets only what it can reach, as of `java.base`: all of it would bring another large module along. */
  isAlwaysTrimmed?: true;
}

export const TAKEN_MODULES: Readonly<Record<string, TakenModule>> = {
  "java.base": {
    homeFiles: {
      "lib/tzdb.dat": "java/time/zone/TzdbZoneRulesProvider",
    },
  },
  "java.compiler": {},
  "java.datatransfer": { isAlwaysTrimmed: true },
  "java.desktop": { isAlwaysTrimmed: true },
  "java.instrument": {},
  "java.logging": {
    only: ["FileHandler", "Logging", "MemoryHandler", "SocketHandler", "XMLFormatter"].map(
      (name) => `java/util/logging/${name}`,
    ),
  },
  "java.management": {},
  "java.naming": {},
  "java.net.http": {},
  "java.prefs": { isAlwaysTrimmed: true },
  "java.rmi": {},
  "java.scripting": {},
  // Libraries name these types even where Kerberos is never used.
  "java.security.jgss": { only: ["org/ietf/jgss/", "javax/security/auth/kerberos/"] },
  "java.security.sasl": {},
  "java.sql": {},
  "java.sql.rowset": {},
  "java.transaction.xa": {},
  "java.xml": {},
  "java.xml.crypto": {},
  "jdk.charsets": { isOptional: true },
  "jdk.crypto.ec": {},
  "jdk.localedata": { only: ["sun/text/resources/ext/CollationData_"] },
  "jdk.httpserver": {},
  "jdk.management": {},
  "jdk.net": { only: ["jdk/net/NetworkPermission", "jdk/net/UnixDomainPrincipal"] },
  "jdk.random": {},
  "jdk.unsupported": {},
  "jdk.xml.dom": {},
  "jdk.zipfs": { isOptional: true },
};

/** By how their names start: parts that only HotSpot can run, or that our own core stands in for. */
export const LEFT_OUT: readonly string[] = [
  ...OF_OTHER_TOOLKITS,
  "com/sun/java/util/jar/pack/",
  "com/sun/management/internal/",
  "java/lang/foreign/",
  ...[
    "AbstractPlain",
    "HttpConnectSocket",
    "Inet4AddressImpl",
    "Inet6AddressImpl",
    "NetMulticast",
    "Plain",
    "Socks",
  ].map((rest) => `java/net/${rest}`),
  "java/util/JapaneseImperialCalendar",
  "java/util/prefs/FileSystemPreferences$",
  "java/util/prefs/MacOSXPreferences",
  "java/util/prefs/WindowsPreferences",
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
  ...[
    "ftp/",
    "sdp/",
    "smtp/",
    "spi/",
    "www/http/",
    "www/protocol/ftp/",
    "www/protocol/http",
    "www/protocol/mailto/",
  ].map((rest) => `sun/net/${rest}`),
  ...[
    "Datagram",
    "EPoll",
    "NioSocketImpl",
    "Pipe",
    "ServerSocket",
    "SinkChannel",
    "Socket",
    "SourceChannel",
    "UnixAsynchronous",
  ].map((rest) => `sun/nio/ch/${rest}`),
  ...["Linux", "Unix", "Windows"].map((rest) => `sun/nio/fs/${rest}`),
  "sun/security/tools/keytool/",
  "sun/text/resources/cldr/",
  "sun/util/resources/cldr/CurrencyNames",
  "sun/util/resources/cldr/LocaleNames",
];

const PROVIDERS = "java/security/JdkFramework.class";
const LOG_HANDLERS = ["java/util/logging/"];
const HTTPS_OVER_JSSE = ["java/net/JsseLayer.class"];
const SOCKET_PROXIES = ["java/net/ProxiedSockets.class"];
const URL_HANDLERS = ["java/net/InstalledHandlers.class"];
const FURTHER_CHARSETS = "evemaker/internal/charset/FurtherCharsets.class";
const JAR_SIGNATURES = "java/util/jar/JdkSignatureCheck.class";
const POLICY_ACCESS = "java/security/PolicyAccess.class";
const DOMAIN_ACCESS = "java/security/DomainAccess.class";
const ADDRESS_ACCESS = "java/net/AddressAccess.class";
const ZIP_FILE_SYSTEM = "jdk/nio/zipfs/";
const JSSE = ["sun/security/ssl/SunJSSE.class", ADDRESS_ACCESS];

/**
 * Our library takes one of these classes being there to mean that the JDK's classes behind it are. So even a target with
 * the whole library holds it only then.
 */
export const SEPARABLE: readonly string[] = [
  PROVIDERS,
  ...HTTPS_OVER_JSSE,
  ...SOCKET_PROXIES,
  ...URL_HANDLERS,
  FURTHER_CHARSETS,
  JAR_SIGNATURES,
  POLICY_ACCESS,
  DOMAIN_ACCESS,
  ADDRESS_ACCESS,
];

/**
 * What a class loads by a name that it puts together or reads from a file, which no analysis can see. A target that can
 * run the class also gets all files whose names start so. A whole file name may also be that of one of our own classes.
 * Where a key has several names, the target must be able to run them all.
 */
export const LOADED_BY_NAME: Readonly<Record<string, readonly string[]>> = {
  ...LOADED_BY_TOOLKIT,
  "java/net/ProxySelector": SOCKET_PROXIES,
  "evemaker/internal/serial/Migrations java/beans/PropertyChangeSupport": [
    "evemaker/internal/serial/Migrations$OfBeans",
  ],
  "evemaker/internal/serial/Migrations java/text/MessageFormat": ["evemaker/internal/serial/Migrations$OfText"],
  ...Object.fromEntries(
    ["Duration", "Instant", "LocalDate", "LocalTime", "Period", "ZoneId"].map((name) => [
      `evemaker/internal/serial/Migrations java/time/${name}`,
      ["evemaker/internal/serial/Migrations$OfTime"],
    ]),
  ),
  "java/io/ObjectInputStream": ["java/io/LibraryReplica"],
  "java/net/spi/URLStreamHandlerProvider": URL_HANDLERS,
  "com/sun/beans/decoder/DocumentHandler": ["com/sun/beans/decoder/"],
  "com/sun/beans/finder/PropertyEditorFinder": ["com/sun/beans/editors/"],
  "java/beans/MetaData": ["java/beans/MetaData$"],
  "java/nio/file/FileSystems$Opener": [ZIP_FILE_SYSTEM],
  "java/security/Policy": [POLICY_ACCESS],
  "java/text/FieldRecorder": ["java/text/DateFormat$Field", "java/text/NumberFormat$Field"],
  "java/time/Instant": ["java/util/TemporalConversion.class"],
  "java/time/chrono/HijrahChronology": ["java/time/chrono/hijrah-config"],
  "java/time/temporal/ChronoField": ["java/util/TemporalConversion.class"],
  "java/util/CheckedViews": ["java/util/Collections$Checked"],
  "java/util/prefs/Preferences": ["FileSystem", "MacOSX", "Windows"].map(
    (system) => `java/util/prefs/${system}PreferencesFactory.class`,
  ),
  "javax/naming/spi/NamingManager": ["com/sun/jndi/url/"],
  "javax/net/ssl/KeyManagerFactory": JSSE,
  "javax/net/ssl/SSLContext": [...JSSE, ...HTTPS_OVER_JSSE],
  "javax/net/ssl/TrustManagerFactory": JSSE,
  "javax/security/sasl/Sasl": ["com/sun/security/sasl/Provider.class"],
  "javax/xml/crypto/dsig/XMLSignatureFactory": ["org/jcp/xml/dsig/internal/dom/XMLDSigRI.class"],
  "jdk/internal/access/SharedSecrets": [DOMAIN_ACCESS],
  "jdk/internal/net/http/FilterFactory": ["Authentication", "Cookie", "Redirect"].map(
    (kind) => `jdk/internal/net/http/${kind}Filter.class`,
  ),
  "java/util/jar/JarEntry sun/security/jca/ProviderConfig": [JAR_SIGNATURES],
  "sun/nio/cs/ext/ExtendedCharsets": [FURTHER_CHARSETS, "sun/nio/cs/"],
  "sun/security/ec/SunEC": [PROVIDERS],
  "sun/security/provider/SunEntries": ["sun/security/provider/DSAKeyPairGenerator$"],
  "sun/security/util/ResourcesMgr": ["sun/security/util/AuthResources.class", "sun/security/util/Resources.class"],
  "sun/security/jca/ProviderConfig": [PROVIDERS],
  "sun/util/locale/provider/RuleCollators": ["sun/text/resources/ext/CollationData_"],
};

/** An executable, which has room, gets the module if the application itself names one of the classes. */
export const WANTED_IF_ROOMY: Readonly<Record<string, readonly string[]>> = {
  "jdk.charsets": [
    "java/io/UnsupportedEncodingException",
    "java/io/InputStreamReader",
    "java/io/OutputStreamWriter",
    "java/nio/charset/Charset",
  ],
};

/** As `LOADED_BY_NAME`, by a class that the application names, a text in its code, or a property that its project sets. */
export const WANTED_BY_APPLICATION: Readonly<Record<string, readonly string[]>> = {
  ...WANTED_OF_TOOLKIT,
  "https.cipherSuites": HTTPS_OVER_JSSE,
  "https.protocols": HTTPS_OVER_JSSE,
  "java.protocol.handler.pkgs": URL_HANDLERS,
  "java/net/Proxy": SOCKET_PROXIES,
  "java/nio/charset/spi/CharsetProvider": [FURTHER_CHARSETS],
  "java/nio/file/spi/FileSystemProvider": [ZIP_FILE_SYSTEM],
  "java/security/CodeSigner": [JAR_SIGNATURES],
  "java/security/DrbgParameters": [PROVIDERS],
  "java/security/Provider": [PROVIDERS],
  "java/security/SecureRandomParameters": [PROVIDERS],
  "java/util/logging/LogManager": LOG_HANDLERS,
  "java.util.logging.config.file": LOG_HANDLERS,
  "javax.net.ssl.keyStore": HTTPS_OVER_JSSE,
  "javax.net.ssl.trustStore": HTTPS_OVER_JSSE,
  "javax/net/ssl/HostnameVerifier": HTTPS_OVER_JSSE,
  "javax/net/ssl/SSLSocketFactory": HTTPS_OVER_JSSE,
  "jdk.tls.client.protocols": HTTPS_OVER_JSSE,
  socksProxyHost: SOCKET_PROXIES,
};

/**
 * What a script or page gets untrimmed if its application loads classes by computed names, as a script engine does.
 * An executable gets all of `java.base`, which is small beside its runtime.
 */
export const COMMONLY_NAMED: readonly string[] = [
  "java/beans/Introspector.",
  "java/beans/PropertyChange",
  "java/lang/ProcessHandle",
  "java/text/",
  "java/time/",
  "java/util/SplittableRandom",
  "java/util/concurrent/",
  "javax/lang/model/SourceVersion",
  "jdk/internal/icu/impl/data/",
  "sun/text/resources/",
];

/** Any of these leads to all of them. */
export const SECURITY_PROVIDERS: readonly string[] = [
  "com/sun/crypto/",
  "javax/crypto/",
  "javax/net/",
  "sun/security/jca/",
  "sun/security/provider/",
  "sun/security/ssl/",
  "sun/security/x509/",
  "sun/security/util/RegisteredDomain",
  "java/net/SocketPermission",
];

/** Long notices that go only with the files that they are about. Any other goes with its whole module. */
export const NOTICE_SUBJECTS: Readonly<Record<string, RegExp | undefined>> = {
  "java.base/icu.md": /^(jdk\/internal\/icu|sun\/text)\//,
  "java.base/public_suffix.md": /^sun\/security\//,
  "java.base/siphash.md": /siphash/i,
};

export function isTaken(module: string, name: string): boolean {
  const taken = Object.hasOwn(TAKEN_MODULES, module) ? TAKEN_MODULES[module] : undefined;
  if (!taken || LEFT_OUT.some((prefix) => name.startsWith(prefix))) return false;
  return taken.only?.some((prefix) => name.startsWith(prefix)) ?? true;
}
