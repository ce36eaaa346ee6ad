import { type BootstrapMethod, readBootstrapMethods } from "../../classfile/attributes.ts";
import type { ClassFile } from "../../classfile/class-file.ts";
import type { ConstantPool, DynamicRef } from "../../classfile/constant-pool.ts";
import { JavaError } from "../model/java-error.ts";
import type { RuntimeClass } from "../model/runtime-class.ts";

export interface DynamicCallSite extends DynamicRef, BootstrapMethod {
  caller: RuntimeClass;
  pool: ConstantPool;
}

const bootstrapTables = new WeakMap<RuntimeClass, BootstrapMethod[]>();

export function bootstrapOf(owner: RuntimeClass, { bootstrapIndex }: DynamicRef): BootstrapMethod {
  let all = bootstrapTables.get(owner);
  if (!all) {
    all = readBootstrapMethods(owner.classFile as ClassFile);
    bootstrapTables.set(owner, all);
  }
  if (bootstrapIndex < all.length) return all[bootstrapIndex];
  throw new JavaError("java/lang/ClassFormatError", `${owner.name} has no bootstrap method ${bootstrapIndex}`);
}
