// What the VM uses of the class library by name. A trimmed library keeps all of it, and a test finds what is not listed.

const inPackage = (prefix: string, names: string): string[] => names.split(/\s+/).map((name) => `${prefix}/${name}`);

export const LAUNCHER = "evemaker/launch/Launcher";
/** Called only if an option sets an encoding. */
export const GIVEN_ENCODINGS = "evemaker/internal/charset/GivenEncodings";
/** Called only for method handles, and for bootstrap methods that are not built in. */
export const LINKAGE = "java/lang/invoke/Linkage";
/** Called only for a lambda that is serialized. */
export const SERIALIZED_LAMBDAS = "java/lang/invoke/SerializedLambdas";
/** JNI makes its direct buffers through the first, and they are of the second. */
export const BUFFER_MEMORY = "java/nio/BufferMemory";
export const DIRECT_BUFFER = "java/nio/DirectByteBuffer";
/** Among the library's files: what describes the modules taken from a JDK. */
export const JDK_FOLDER = "META-INF/jdk/";
/** The files that those modules expect under `java.home`. */
export const JDK_HOME_FOLDER = `${JDK_FOLDER}home/`;

/** The JDK expects its VM to have filled in the first class at start-up. Here the second is initialised just before it. */
export const PREPARED_BY: ReadonlyMap<string, string> = new Map([
  ["jdk/internal/access/SharedSecrets", "java/lang/LangAccess"],
]);

/** After a name of `java.desktop`'s: our class that holds the bodies of that class's native methods, in Java. */
export const NATIVES_SUFFIX = "Natives";

/** The native that `jni/` supplies. */
export const OPEN_LIBRARY = { owner: "java/lang/Runtime", name: "openLibrary" } as const;

/** Classes that the VM loads, or makes instances of without running a constructor. */
export const CREATED_BY_VM: readonly string[] = [
  ...inPackage("java/lang", "Object Class String Cloneable Error System"),
  ...inPackage(
    "java/lang",
    `AbstractMethodError ClassCircularityError ClassFormatError ExceptionInInitializerError IllegalAccessError
    IncompatibleClassChangeError InstantiationError InternalError LinkageError NoClassDefFoundError NoSuchFieldError
    NoSuchMethodError OutOfMemoryError StackOverflowError UnsatisfiedLinkError VerifyError`,
  ),
  ...inPackage(
    "java/lang",
    `ArithmeticException ArrayIndexOutOfBoundsException ArrayStoreException ClassCastException ClassNotFoundException
    CloneNotSupportedException IllegalArgumentException IllegalMonitorStateException IllegalStateException
    InterruptedException NegativeArraySizeException NullPointerException NumberFormatException
    StringIndexOutOfBoundsException InstantiationException UnsupportedOperationException`,
  ),
  ...inPackage("java/io", "Serializable IOException"),
  ...inPackage(
    "java/net",
    "BindException ConnectException NoRouteToHostException SocketException SocketTimeoutException UnknownHostException",
  ),
];

/** By the primitive's descriptor. */
export const BOX_CLASSES: Readonly<Record<string, string>> = {
  Z: "java/lang/Boolean",
  B: "java/lang/Byte",
  C: "java/lang/Character",
  S: "java/lang/Short",
  I: "java/lang/Integer",
  J: "java/lang/Long",
  F: "java/lang/Float",
  D: "java/lang/Double",
};

/** By class: the names of methods that the VM calls. With a descriptor, only that overload is meant. */
export const CALLED_BY_VM: Readonly<Record<string, readonly string[]>> = {
  "java/lang/String": ["valueOf(Ljava/lang/Object;)Ljava/lang/String;"],
  "java/lang/Thread": ["run", "uncaught"],
  "java/lang/Throwable": ["printStackTrace()V"],
  "java/lang/Shutdown": ["runHooks"],
  "java/lang/System": ["exit"],
  "java/lang/ClassLoader": ["loadClass"],
  "java/util/Objects": ["equals", "hashCode", "toString"],
  ...Object.fromEntries(
    Object.entries(BOX_CLASSES).map(([primitive, box]) => [
      box,
      [`valueOf(${primitive})L${box};`, "toString", "hashCode", "compare"],
    ]),
  ),
};

/** As above, for classes that the VM turns to only once the program has. */
export const CALLED_ONCE_REACHED: Readonly<Record<string, readonly string[]>> = {
  "java/lang/reflect/Proxy": ["dispatch"],
};

/** The VM carries out lambdas, string concatenation, records and pattern switches itself. */
export function isBuiltInBootstrap(owner: string): boolean {
  return /^java\/lang\/(invoke\/(LambdaMetafactory|StringConcatFactory)|runtime\/(ObjectMethods|SwitchBootstraps))$/.test(
    owner,
  );
}

/** By class: the fields that the VM reads or writes. It knows a field `text` as the property `$text`. */
export const FIELDS_USED_BY_VM: Readonly<Record<string, readonly string[]>> = {
  "java/lang/AbstractStringBuilder": ["tail", "chars", "count"],
  "java/lang/Class": ["handle"],
  "java/lang/ClassLoader": ["handle"],
  "java/lang/Enum": ["name"],
  "java/lang/NullPointerException": ["fault"],
  "java/lang/String": ["text", "hash"],
  "java/lang/Thread": ["handle"],
  "java/lang/Throwable": ["message", "cause", "backtrace"],
  "java/lang/invoke/CallSite": ["target"],
  "java/lang/reflect/AccessibleObject": ["handle"],
  "java/nio/Buffer": ["capacity"],
  "java/nio/ByteBuffer": ["array", "offset"],
  "evemaker/screen/VmSurface": ["handle"],
  "evemaker/screen/VmWindow": ["handle"],
  ...Object.fromEntries(Object.values(BOX_CLASSES).map((box) => [box, ["value"]])),
};
