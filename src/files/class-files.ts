import { type ClassFile, parseClassFile } from "../classfile/class-file.ts";
import { FileBytes } from "./file-bytes.ts";

const MAGIC = Buffer.from("cafebabe", "hex");

/** Any other file is refused by its first bytes, however large it is. */
export function readClassFile(path: string): ClassFile {
  const source = new FileBytes(path);
  const head = source.subarray(0, MAGIC.length);
  return parseClassFile(MAGIC.equals(head) ? source.subarray(0, source.length) : head, path);
}
