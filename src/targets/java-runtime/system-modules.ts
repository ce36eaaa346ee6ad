// A runtime learns of its modules from classes that its linker generates. Parsing the descriptors at each start instead
// would double the time that a small program takes.

import { binaryName } from "../../classfile/descriptor.ts";
import { type PackageGrant, Requirement } from "../../classfile/module-info.ts";
import { Op } from "../../classfile/opcodes.ts";
import { ClassWriter, type Expression } from "./class-writer.ts";
import type { ModuleDescriptor } from "./descriptors.ts";
import type { ImageFile } from "./image-writer.ts";

const PACKAGE = "jdk/internal/module";
const BUILDER = `${PACKAGE}/Builder`;
const HASHES = `${PACKAGE}/ModuleHashes`;
const INTERFACE = `${PACKAGE}/SystemModules`;
const DESCRIPTOR = "java/lang/module/ModuleDescriptor";
const [OBJECT, STRING, SET, LIST, MAP] = ["lang/Object", "lang/String", "util/Set", "util/List", "util/Map"].map(
  (name) => `java/${name}`,
);

/** Whether it is one of those that were generated for the whole JDK. */
export function describesAllModules(name: string): boolean {
  return /^jdk\/internal\/module\/SystemModules(Map|\$\w+)\.class$/.test(name);
}

export function systemModuleClasses(modules: readonly ModuleDescriptor[]): ImageFile[] {
  const all = `${INTERFACE}$all`;
  return [listClass(all, modules), mapClass(all)].map((writer) => ({
    module: "java.base",
    name: `${writer.name}.class`,
    data: writer.bytes(),
  }));
}

function mapClass(list: string): ClassWriter {
  const out = new ClassWriter(`${INTERFACE}Map`);
  // Every module is there because something needs it, so all are resolved by default.
  for (const name of ["allSystemModules", "defaultSystemModules"]) {
    out.addStatic(name, `()L${INTERFACE};`, out.create(list, "()V"));
  }
  for (const name of ["moduleNames", "classNames"]) out.addStatic(name, `()[L${STRING};`, out.array(STRING, []));
  return out;
}

function listClass(name: string, modules: readonly ModuleDescriptor[]): ClassWriter {
  const out = new ClassWriter(name, INTERFACE);
  const collection = (type: string, items: Expression[]): Expression =>
    out.call("interface", type, "of", `([L${OBJECT};)L${type};`, out.array(OBJECT, items));
  const texts = (type: string, items: readonly string[]): Expression =>
    collection(
      type,
      items.map((item) => out.text(binaryName(item))),
    );
  const byModule = (valueFor: (module: ModuleDescriptor) => Expression): Expression => {
    const entries = modules.map((module) =>
      out.call(
        "interface",
        MAP,
        "entry",
        `(L${OBJECT};L${OBJECT};)L${MAP}$Entry;`,
        out.text(module.name),
        valueFor(module),
      ),
    );
    return out.call("interface", MAP, "ofEntries", `([L${MAP}$Entry;)L${MAP};`, out.array(`${MAP}$Entry`, entries));
  };
  const part = (kind: string, parameters: string[], ...values: Expression[]): Expression => {
    const descriptor = `(${parameters.map((type) => `L${type};`).join("")})L${DESCRIPTOR}$${kind};`;
    return out.call("static", BUILDER, `new${kind}`, descriptor, ...values);
  };
  const requirement = ({ name, flags }: ModuleDescriptor["requires"][number]): Expression => {
    const modifiers = Object.entries(Requirement).flatMap(([modifier, flag]) =>
      flags & flag ? [out.enumConstant(`${DESCRIPTOR}$Requires$Modifier`, modifier)] : [],
    );
    return part("Requires", [SET, STRING], collection(SET, modifiers), out.text(name));
  };
  const grants = (kind: string, all: PackageGrant[]): Expression[] =>
    all.map(({ name, to }) =>
      part(kind, [SET, STRING, SET], texts(SET, []), out.text(binaryName(name)), texts(SET, to)),
    );

  const descriptorOf = (module: ModuleDescriptor): Expression => {
    let builder = out.create(BUILDER, `(L${STRING};)V`, out.text(module.name));
    const set = (method: string, type: string, value: Expression): void => {
      builder = out.call("virtual", BUILDER, method, `(${type})L${BUILDER};`, builder, value);
    };
    const setParts = (kind: string, parts: Expression[]): void =>
      set(kind.toLowerCase(), `[L${DESCRIPTOR}$${kind};`, out.array(`${DESCRIPTOR}$${kind}`, parts));
    set("open", "Z", out.integer(Number(module.isOpen)));
    setParts("Requires", module.requires.map(requirement));
    setParts("Exports", grants("Exports", module.grants.exports));
    setParts("Opens", grants("Opens", module.grants.opens));
    setParts(
      "Provides",
      module.provides.map(([service, providers]) =>
        part("Provides", [STRING, LIST], out.text(binaryName(service)), texts(LIST, providers)),
      ),
    );
    set("uses", `L${SET};`, texts(SET, module.uses));
    set("packages", `L${SET};`, texts(SET, module.packages));
    if (module.version !== undefined) set("version", `L${STRING};`, out.text(module.version));
    // A hash code of 0 is one that is yet to be computed.
    return out.call("virtual", BUILDER, "build", `(I)L${DESCRIPTOR};`, builder, out.integer(0));
  };

  // One method could not hold them all.
  const descriptors = modules.map((module) => {
    const method = module.name.replaceAll(".", "_");
    out.addStatic(method, `()L${DESCRIPTOR};`, descriptorOf(module));
    return out.call("static", name, method, `()L${DESCRIPTOR};`);
  });
  out.addMethod("moduleDescriptors", `()[L${DESCRIPTOR};`, out.array(DESCRIPTOR, descriptors));
  const absent = { moduleTargets: "ModuleTarget", moduleResolutions: "ModuleResolution" };
  for (const [method, type] of Object.entries(absent)) {
    out.addMethod(method, `()[L${PACKAGE}/${type};`, out.array(`${PACKAGE}/${type}`, [], modules.length));
  }
  // A stack trace leaves out the version of a module that java.base has a hash of. Nothing is compared with the bytes.
  const hash = out.call("virtual", STRING, "getBytes", "()[B", out.text(""));
  const hashes = out.create(
    HASHES,
    `(L${STRING};L${MAP};)V`,
    out.text("SHA-256"),
    byModule(() => hash),
  );
  const recorded = modules.map((module) => (module.name === "java.base" ? hashes : [Op.aconst_null]));
  out.addMethod("moduleHashes", `()[L${HASHES};`, out.array(HASHES, recorded));
  for (const method of ["hasSplitPackages", "hasIncubatorModules"]) out.addMethod(method, "()Z", out.integer(0));
  out.addMethod(
    "moduleReads",
    `()L${MAP};`,
    byModule((module) => texts(SET, readBy(module, modules))),
  );
  return out;
}

/** What it requires, and what those pass on. */
function readBy({ requires }: ModuleDescriptor, modules: readonly ModuleDescriptor[]): string[] {
  const among = (required: ModuleDescriptor["requires"]): ModuleDescriptor[] =>
    modules.filter((module) => required.some(({ name }) => name === module.name));
  const read = new Set(among(requires));
  for (const module of read) {
    for (const other of among(module.requires.filter(({ flags }) => flags & Requirement.TRANSITIVE))) read.add(other);
  }
  return Array.from(read, ({ name }) => name);
}
