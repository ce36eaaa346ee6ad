// Finds what Java or Eve has, an application uses, and a platform lacks.

import type { ClassFile, MemberInfo } from "../classfile/class-file.ts";
import { type MemberRef, Tag } from "../classfile/constant-pool.ts";
import { toDiagnostic } from "../diagnostics/diagnostic.ts";
import { Stage, type TaskOptions } from "../diagnostics/progress.ts";
import { type ClassPath, memberKey, type Platform } from "./class-path.ts";
import type { Facility } from "./facilities.ts";
import type { PlatformApi } from "./platform-api.ts";
import { classesIn } from "./references.ts";
import { type Step, stepsOf } from "./steps.ts";

/** A platform, with the means to compare it with Java and Eve. */
export interface JudgedPlatform extends Platform {
  api: PlatformApi;
  isBuiltInBootstrap(owner: string): boolean;
  /** What a method needs of the host and does not get there. */
  lackedFacility(member: MemberRef): Facility | undefined;
}

export interface Lack {
  /** Internal. Of a member, the platform's class that should supply it. */
  className: string;
  member?: MemberRef;
  /** Of a member that links and cannot work: what it needs. */
  facility?: Facility;
}

export function lackKey({ className, member }: Lack): string {
  return member ? `${className}.${memberKey(member)}` : className;
}

/** One place where the application meets a lack. */
export interface Site {
  lack: Lack;
  user: string;
  /** As a supertype, in a field's or method's declaration, or in a step of a method. */
  place: "supertype" | "declaration" | { method: MemberInfo; step: Step };
}

/** Tells a platform's gaps from what is missing on Java too. */
export class GapTest {
  private readonly classes = new Map<string, Lack | undefined>();
  private readonly heirs = new Map<string, boolean>();
  private readonly members = new Map<string, Lack | undefined>();

  constructor(
    private readonly classPath: ClassPath,
    private readonly platform: JudgedPlatform,
  ) {}

  ofClass(className: string): Lack | undefined {
    if (!this.classes.has(className)) {
      const isMissing = this.classPath.get(className).place === "missing";
      const isGap = isMissing && (isEweClass(className) || this.platform.api.hasClass(className));
      this.classes.set(className, isGap ? { className } : undefined);
    }
    return this.classes.get(className);
  }

  ofMember(member: MemberRef): Lack | undefined {
    if (!this.mayLackMembers(member.owner)) return undefined;
    const key = `${member.owner}.${memberKey(member)}`;
    if (!this.members.has(key)) this.members.set(key, this.examine(member));
    return this.members.get(key);
  }

  /** Most references are to classes that inherit only from the application and from Object. */
  private mayLackMembers(className: string): boolean {
    let may = this.heirs.get(className);
    if (may === undefined) {
      const types = this.classPath.hierarchy(this.classPath.get(className));
      may = types.some(
        ({ name, place }) => place === "platform" && (name === className || name !== "java/lang/Object"),
      );
      this.heirs.set(className, may);
    }
    return may;
  }

  private examine(member: MemberRef): Lack | undefined {
    const { classPath, platform } = this;
    const { owner: className } = member;
    if (platform.isBuiltInBootstrap(className)) return undefined;
    const facility = platform.lackedFacility(member);
    const isField = !member.descriptor.startsWith("(");
    const isAbsent = (isStatic: boolean): boolean =>
      classPath.resolve({ ...member, isField, isStatic, isVirtual: false }) === "missing";
    if (!isAbsent(false) || !isAbsent(true)) return facility ? { className, member, facility } : undefined;
    const types = member.name === "<init>" ? [classPath.get(className)] : classPath.hierarchy(classPath.get(className));
    const supplier = className.startsWith("java/")
      ? types[0]
      : types.find(({ name, place }) => place === "platform" && platform.api.hasMember(name, memberKey(member)));
    return supplier && { className: supplier.name, member };
  }
}

/** Ewe came before Eve, and no target has its library. */
export function isEweClass(name: string): boolean {
  return name.startsWith("ewe/");
}

export async function findSites(
  classNames: readonly string[],
  classPath: ClassPath,
  test: GapTest,
  options: TaskOptions,
): Promise<Site[]> {
  const stage = new Stage(options, "Checking", classNames.length);
  const sites: Site[] = [];
  for (const name of classNames) {
    await stage.advance();
    const [classFile] = classPath.get(name).versions;
    try {
      if (classFile) for (const site of sitesIn(classFile, test)) sites.push(site);
    } catch (error) {
      // A damaged class is for `check` to report.
      toDiagnostic(error);
    }
  }
  return sites;
}

function* sitesIn(classFile: ClassFile, test: GapTest): Generator<Site> {
  const { name: user, superName, interfaceNames, fields, methods } = classFile;
  for (const name of superName ? [superName, ...interfaceNames] : interfaceNames) {
    const lack = test.ofClass(name);
    if (lack) yield { lack, user, place: "supertype" };
  }
  for (const { descriptor } of [...fields, ...methods]) {
    for (const name of classesIn(descriptor)) {
      const lack = test.ofClass(name);
      if (lack) yield { lack, user, place: "declaration" };
    }
  }
  if (!mayMeetGap(classFile, test)) return;
  for (const method of methods) {
    for (const step of stepsOf(classFile, method)) {
      const lack =
        step.kind === "text" ? undefined : (test.ofClass(step.name) ?? (step.use && test.ofMember(step.use)));
      if (lack) yield { lack, user, place: { method, step } };
    }
  }
}

/** The constant pool clears most classes, and spares reading their code. */
function mayMeetGap({ pool }: ClassFile, test: GapTest): boolean {
  for (let index = 1; index < pool.count; index++) {
    const tag = pool.tag(index);
    if (tag === Tag.Class) {
      const name = pool.className(index);
      if (test.ofClass(name.startsWith("[") ? (classesIn(name)[0] ?? name) : name)) return true;
    } else if (tag >= Tag.Fieldref && tag <= Tag.InterfaceMethodref) {
      const member = pool.memberRef(index);
      if (member.name === "forName" || member.name === "loadClass" || test.ofMember(member)) return true;
    }
  }
  return false;
}
