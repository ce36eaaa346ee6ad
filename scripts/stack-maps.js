import { importSource } from "./import-source.js";

const { findAttribute, parseClassFile, readCode } = await importSource(`
  export * from "./src/classfile/attributes.ts";
  export * from "./src/classfile/class-file.ts";`);

const ATTRIBUTE_HEADER_BYTES = 6;

/** Our VM works the types out for itself, and the tables that tell a standard one are a twentieth of each target. */
export function withoutStackMaps({ name, data }) {
  if (!name.endsWith(".class")) return { name, data };
  const classFile = parseClassFile(data, name);
  const bytes = Buffer.from(data);
  const pieces = [];
  let from = 0;
  for (const method of classFile.methods) {
    const code = readCode(classFile, method);
    const table = code && findAttribute(classFile, code, "StackMapTable");
    if (!table) continue;
    const length = ATTRIBUTE_HEADER_BYTES + bytes.readUInt32BE(table.offset - 4);
    const codeLengthAt = findAttribute(classFile, method, "Code").offset - 4;
    bytes.writeUInt32BE(bytes.readUInt32BE(codeLengthAt) - length, codeLengthAt);
    bytes.writeUInt16BE(bytes.readUInt16BE(code.attributesOffset) - 1, code.attributesOffset);
    pieces.push(bytes.subarray(from, table.offset - ATTRIBUTE_HEADER_BYTES));
    from = table.offset - ATTRIBUTE_HEADER_BYTES + length;
  }
  return { name, data: Buffer.concat([...pieces, bytes.subarray(from)]) };
}
