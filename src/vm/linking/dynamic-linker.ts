import type { ClassFile } from "../../classfile/class-file.ts";
import { Entry } from "../model/entry.ts";
import type { RuntimeMethod } from "../model/members.ts";
import type { RuntimeClass } from "../model/runtime-class.ts";
import type { Callable } from "../model/values.ts";
import type { Runtime } from "../runtime/runtime.ts";
import { andThen } from "../runtime/threads/frames.ts";
import { bootstrapOf, type DynamicCallSite } from "./bootstraps.ts";
import { CONCATENATION_FACTORY, linkConcatenation } from "./concatenation.ts";
import { linkLambda } from "./lambdas.ts";
import { linkCustomCallSite, linkHandleCall, linkLoadableConstant } from "./method-handles.ts";
import { linkRecordMethod } from "./records.ts";
import { linkSwitch } from "./switches.ts";

/** The bootstrap classes that `javac` names. The VM does their work itself, far quicker than method handles would. */
const BUILT_IN_BOOTSTRAPS = new Map<string, (runtime: Runtime, site: DynamicCallSite) => Callable>([
  [CONCATENATION_FACTORY, linkConcatenation],
  ["java/lang/invoke/LambdaMetafactory", linkLambda],
  ["java/lang/runtime/ObjectMethods", linkRecordMethod],
  ["java/lang/runtime/SwitchBootstraps", linkSwitch],
]);

/** Links `invokedynamic`, method-handle calls and computed constants, each when it first runs. */
export class DynamicLinker {
  private readonly entries = new WeakMap<object, Map<number, Entry>>();

  constructor(private readonly runtime: Runtime) {}

  callSiteAt(method: RuntimeMethod, pc: number, index: number): Entry {
    const { runtime } = this;
    const caller = method.owner;
    return this.entryFor(method, pc, () => {
      const { pool } = caller.classFile as ClassFile;
      const ref = pool.dynamic(index);
      const site = { ...ref, ...bootstrapOf(caller, ref), caller, pool };
      const link = BUILT_IN_BOOTSTRAPS.get(site.handle.owner);
      if (!link) return linkCustomCallSite(runtime, caller, index);
      return runtime.calls.withClasses(
        () => link(runtime, site),
        (code) => code,
      );
    });
  }

  handleCallAt(caller: RuntimeClass, index: number): Entry {
    return this.entryFor(caller, index, () => linkHandleCall(this.runtime, caller, index));
  }

  constantAt(caller: RuntimeClass, index: number): Entry {
    return this.entryFor(caller, index, () => linkLoadableConstant(this.runtime, caller, index));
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
