/** A name as it stands in a JNI symbol (JNI specification, "Resolving Native Method Names"). */
export function mangle(name: string): string {
  const escapes: Record<string, string | undefined> = { "/": "_", _: "_1", ";": "_2", "[": "_3" };
  return name.replace(
    /[^A-Za-z0-9]/g,
    (char) => escapes[char] ?? `_0${char.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** The short symbol of a native method, and the long one that tells overloads apart. */
export function jniSymbols(className: string, name: string, descriptor: string): { short: string; long: string } {
  const short = `Java_${mangle(className)}_${mangle(name)}`;
  return { short, long: `${short}__${mangle(descriptor.slice(1, descriptor.lastIndexOf(")")))}` };
}
