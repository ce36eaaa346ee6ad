import { findAttribute } from "../classfile/attributes.ts";
import { Access, type ClassFile, type MemberInfo } from "../classfile/class-file.ts";
import { binaryName, parseMethodDescriptor, sourceTypeName } from "../classfile/descriptor.ts";
import { jniSymbols, mangle } from "../classfile/jni-names.ts";
import { damagedClassFile } from "../classfile/reader.ts";

/** A class's native methods, in C++'s terms. */
export interface NativeClass {
  javaName: string;
  /** Names its namespace and its files. */
  identifier: string;
  methods: NativeMethod[];
}

export interface NativeMethod {
  /** As Java source declares it. */
  declaration: string;
  symbol: string;
  identifier: string;
  result: string;
  /** The first is the object, or for a static method the class. */
  parameters: { type: string; name: string }[];
}

const CPP_TYPES: Readonly<Record<string, string | undefined>> = {
  V: "void",
  Z: "bool",
  B: "int8_t",
  C: "char16_t",
  S: "int16_t",
  I: "int32_t",
  J: "int64_t",
  F: "float",
  D: "double",
  "Ljava/lang/String;": "eni::String",
  "Ljava/lang/Class;": "eni::Class",
};

// What Java allows as a name and C++ does not: keywords, the macros of the C library, and names that our code uses.
const RESERVED = new Set(
  `alignas alignof and and_eq asm auto bitand bitor bool char8_t char16_t char32_t co_await co_return co_yield compl concept
  const_cast consteval constexpr constinit decltype delete dynamic_cast explicit export extern friend inline mutable
  namespace noexcept not not_eq nullptr operator or or_eq register reinterpret_cast requires signed sizeof static_assert
  static_cast struct template thread_local typedef typeid typename typeof union unsigned using virtual wchar_t xor xor_eq
  alloca assert errno linux major minor offsetof stderr stdin stdout unix EOF NULL BUFSIZ int8_t int16_t int32_t int64_t
  eni std natives self env`.split(/\s+/),
);

export function isNative({ accessFlags }: MemberInfo): boolean {
  return (accessFlags & Access.native) !== 0;
}

export function nativeClassOf(classFile: ClassFile, identifier: string): NativeClass {
  const natives = classFile.methods.filter(isNative);
  const methods = natives.map((method) => nativeMethodOf(classFile, method, natives));
  const keyOf = ({ identifier, parameters }: NativeMethod): string => identifier + parameters.map(({ type }) => type);
  const keys = methods.map(keyOf);
  // Overloads that differ only in their classes are the same to C++.
  for (const [index, method] of methods.entries()) {
    if (keys.indexOf(keys[index]) !== keys.lastIndexOf(keys[index])) {
      method.identifier = method.symbol.slice(`Java_${mangle(classFile.name)}_`.length);
    }
  }
  return { javaName: binaryName(classFile.name), identifier, methods };
}

export function cppIdentifier(name: string): string {
  const plain = name.replace(/[/$]/g, "_").replace(/\W/g, mangle);
  return RESERVED.has(plain) ? `${plain}_` : plain.replace(/^(?=\d|$)/, "_");
}

function nativeMethodOf(classFile: ClassFile, method: MemberInfo, natives: readonly MemberInfo[]): NativeMethod {
  const { name, descriptor } = method;
  const type = parseMethodDescriptor(descriptor);
  if (!type) throw damagedClassFile(classFile.file, `the method ${name} has no valid descriptor`);
  const isStatic = (method.accessFlags & Access.static) !== 0;
  const isOverloaded = natives.some((other) => other !== method && other.name === name);
  const symbols = jniSymbols(classFile.name, name, descriptor);
  const names = parameterNames(classFile, method);
  return {
    declaration: `${isStatic ? "static " : ""}${sourceTypeName(type.result)} ${name}(${type.parameters.map(sourceTypeName).join(", ")})`,
    symbol: isOverloaded ? symbols.long : symbols.short,
    identifier: cppIdentifier(name),
    result: cppType(type.result),
    parameters: [
      { type: isStatic ? "eni::Class" : "eni::Object", name: "self" },
      ...type.parameters.map((each, index) => ({
        type: cppType(each),
        name: cppIdentifier(names[index] || `arg${index + 1}`),
      })),
    ],
  };
}

function cppType(descriptor: string): string {
  return (
    CPP_TYPES[descriptor] ?? (descriptor[0] === "[" ? `eni::Array<${cppType(descriptor.slice(1))}>` : "eni::Object")
  );
}

/** Present in classes compiled with `-parameters`. */
function parameterNames(classFile: ClassFile, method: MemberInfo): string[] {
  const reader = findAttribute(classFile, method, "MethodParameters");
  if (!reader) return [];
  return Array.from({ length: reader.u1() }, () => {
    const index = reader.u2();
    reader.skip(2);
    return index === 0 ? "" : classFile.pool.utf8(index);
  });
}
