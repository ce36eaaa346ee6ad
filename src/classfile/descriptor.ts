export interface MethodDescriptor {
  /** Field descriptors: `I`, `[J`, `Ljava/lang/String;`. */
  parameters: string[];
  /** A field descriptor, or `V`. */
  result: string;
}

const FIELD_TYPE = "\\[{0,255}(?:[BCDFIJSZ]|L[^;.[]+;)";
const FIELD_DESCRIPTOR = new RegExp(`^${FIELD_TYPE}$`);
const METHOD_DESCRIPTOR = new RegExp(`^\\(((?:${FIELD_TYPE})*)\\)(V|${FIELD_TYPE})$`);
const EACH_FIELD_TYPE = new RegExp(FIELD_TYPE, "g");

export function isFieldDescriptor(descriptor: string): boolean {
  return FIELD_DESCRIPTOR.test(descriptor);
}

/** JVMS 4.3.3. Returns undefined for text that is no method descriptor. */
export function parseMethodDescriptor(descriptor: string): MethodDescriptor | undefined {
  const match = METHOD_DESCRIPTOR.exec(descriptor);
  return match ? { parameters: match[1].match(EACH_FIELD_TYPE) ?? [], result: match[2] } : undefined;
}

const PRIMITIVE_NAMES: Readonly<Record<string, string>> = {
  B: "byte",
  C: "char",
  D: "double",
  F: "float",
  I: "int",
  J: "long",
  S: "short",
  V: "void",
  Z: "boolean",
};

/** `java/lang/String` gives `java.lang.String`. */
export function binaryName(internalName: string): string {
  return internalName.replaceAll("/", ".");
}

/** A type as Java source writes it: `[[I` gives `int[][]`. */
export function sourceTypeName(descriptor: string): string {
  if (descriptor[0] === "[") return `${sourceTypeName(descriptor.slice(1))}[]`;
  return descriptor[0] === "L" ? binaryName(descriptor.slice(1, -1)) : PRIMITIVE_NAMES[descriptor];
}
