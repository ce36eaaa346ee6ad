import { Access, type MemberInfo } from "../../classfile/class-file.ts";
import type { Loader } from "./loader.ts";
import { RuntimeClass } from "./runtime-class.ts";

export interface SyntheticClass {
  name: string;
  superclass: RuntimeClass;
  interfaces: RuntimeClass[];
  fields: { name: string; descriptor: string }[];
  methods: { name: string; descriptor: string }[];
}

/** A class with no class file. The caller sets the `code` of each method. */
export function defineSynthetic(
  loader: Loader,
  { name, superclass, interfaces, fields, methods }: SyntheticClass,
): RuntimeClass {
  const withFlags = (members: SyntheticClass["fields"], accessFlags: number): MemberInfo[] =>
    members.map((member) => ({ ...member, accessFlags, attributesOffset: 0 }));
  const declaration = {
    name,
    accessFlags: Access.public | Access.final | Access.synthetic,
    fields: withFlags(fields, Access.private | Access.final),
    methods: withFlags(methods, Access.public),
  };
  return new RuntimeClass(declaration, loader, superclass, interfaces);
}
