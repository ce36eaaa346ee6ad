import { type BootstrapMethod, readBootstrapMethods } from "../../classfile/attributes.ts";
import type { ClassFile } from "../../classfile/class-file.ts";
import type { ConstantPool, DynamicRef } from "../../classfile/constant-pool.ts";
import type { RuntimeMethod } from "../classes/members.ts";
import type { RuntimeClass } from "../classes/runtime-class.ts";
import { JavaError } from "../natives/native.ts";
import { andThen } from "../threads/frames.ts";
import type { Callable } from "../values.ts";
import type { Vm } from "../vm.ts";
import { Entry } from "./entry.ts";
import { linkLambda } from "./lambdas.ts";
import { linkCustomCallSite, linkHandleCall, linkLoadableConstant } from "./method-handles.ts";
import { linkRecordMethod } from "./records.ts";
import { linkSwitch } from "./switches.ts";

export interface DynamicCallSite extends DynamicRef, BootstrapMethod {
  caller: RuntimeClass;
  pool: ConstantPool;
}

/** The bootstrap classes that `javac` names. The VM does their work itself, far quicker than method handles would. */
const BUILT_IN_BOOTSTRAPS = new Map<string, (vm: Vm, site: DynamicCallSite) => Callable>([
  ["java/lang/invoke/LambdaMetafactory", linkLambda],
  ["java/lang/runtime/ObjectMethods", linkRecordMethod],
  ["java/lang/runtime/SwitchBootstraps", linkSwitch],
]);

/** Links `invokedynamic`, method-handle calls and computed constants, each when it first runs. */
export class DynamicLinker {
  private readonly bootstraps = new Map<RuntimeClass, BootstrapMethod[]>();
  private readonly entries = new Map<object, Map<number, Entry>>();

  constructor(private readonly vm: Vm) {}

  bootstrapOf(owner: RuntimeClass, { bootstrapIndex }: DynamicRef): BootstrapMethod {
    let all = this.bootstraps.get(owner);
    if (!all) {
      all = readBootstrapMethods(owner.classFile as ClassFile);
      this.bootstraps.set(owner, all);
    }
    if (bootstrapIndex < all.length) return all[bootstrapIndex];
    throw new JavaError("java/lang/ClassFormatError", `${owner.name} has no bootstrap method ${bootstrapIndex}`);
  }

  callSiteAt(method: RuntimeMethod, pc: number, index: number): Entry {
    const { vm } = this;
    const caller = method.owner;
    return this.entryFor(method, pc, () => {
      const { pool } = caller.classFile as ClassFile;
      const ref = pool.dynamic(index);
      const site = { ...ref, ...this.bootstrapOf(caller, ref), caller, pool };
      const link = BUILT_IN_BOOTSTRAPS.get(site.handle.owner);
      if (!link) return linkCustomCallSite(vm, caller, index);
      return vm.linker.withClasses(
        () => link(vm, site),
        (code) => code,
      );
    });
  }

  handleCallAt(caller: RuntimeClass, index: number): Entry {
    return this.entryFor(caller, index, () => linkHandleCall(this.vm, caller, index));
  }

  constantAt(caller: RuntimeClass, index: number): Entry {
    return this.entryFor(caller, index, () => linkLoadableConstant(this.vm, caller, index));
  }

  /** `link` gives a Callable, or unwinds. */
  private entryFor(scope: object, key: number, link: () => unknown): Entry {
    const entries = this.entries.get(scope) ?? new Map<number, Entry>();
    this.entries.set(scope, entries);
    let entry = entries.get(key);
    if (!entry) {
      entry = new Entry((slots, self) =>
        andThen(link(), (code) => {
          if (!Object.hasOwn(self, "call")) self.bind(code as Callable);
          return self.call(...slots);
        }),
      );
      entries.set(key, entry);
    }
    return entry;
  }
}
