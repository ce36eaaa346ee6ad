import type { EveMakerError } from "../../diagnostics/error.ts";
import type { RuntimeMethod } from "../classes/members.ts";
import { describeMethod } from "../classes/resolution.ts";
import { NativeLibraries } from "../jni/native-libraries.ts";
import type { Callable } from "../values.ts";
import type { Vm } from "../vm.ts";
import { adapt } from "./adapter.ts";
import { ioNatives } from "./io/index.ts";
import { adaptedLangNatives, leafNatives, rawNatives } from "./lang/index.ts";
import { libraryNatives } from "./library/index.ts";
import type { Native, NativeMethods, NativeTables } from "./native.ts";
import { screenNatives } from "./screen.ts";

const adaptedNatives: NativeTables<Vm> = { ...adaptedLangNatives, ...libraryNatives, ...ioNatives, ...screenNatives };

/**
 * Finds the bodies of `native` methods. Most are adapted, as `Native` describes. Raw ones take slots as compiled code
 * does and may unwind; leaf ones are raw and never unwind, so a call to one costs no more than the function.
 */
export class NativeRegistry {
  private readonly instantiated = new Map<unknown, NativeMethods>();
  private libraries: NativeLibraries | undefined;

  constructor(private readonly vm: Vm) {}

  bind(method: RuntimeMethod): Callable {
    this.bindIfLeaf(method);
    const code = method.code ?? (this.find(rawNatives, method) as Callable | undefined);
    if (code) return code;
    const native = this.find(adaptedNatives, method);
    if (native) return adapt(this.vm, method, native);
    const inLibrary = this.libraries?.bind(method);
    if (inLibrary) return inLibrary;
    const { owner, name, descriptor } = method;
    throw this.vm.exceptions.create("java/lang/UnsatisfiedLinkError", describeMethod(owner, name, descriptor));
  }

  /** May unwind. */
  openLibrary(path: string): unknown {
    const { host } = this.vm;
    try {
      if (!host.foreign) throw new Error("Native libraries cannot be loaded here.");
      this.libraries ??= new NativeLibraries(this.vm, host.foreign());
    } catch (error) {
      const { message, hint } = error as EveMakerError;
      throw this.vm.exceptions.create("java/lang/UnsatisfiedLinkError", `${path}: ${message} ${hint ?? ""}`.trim());
    }
    return this.libraries.open(path);
  }

  bindIfLeaf(method: RuntimeMethod): void {
    const leaf = method.code ? undefined : this.find(leafNatives, method);
    if (!leaf) return;
    method.code = leaf as Callable;
    method.neverUnwinds = true;
  }

  private find(tables: NativeTables<Vm>, { owner, name, descriptor }: RuntimeMethod): Native | undefined {
    const create = owner.loader === this.vm.boot ? tables[owner.name] : undefined;
    if (!create) return undefined;
    let methods = this.instantiated.get(create);
    if (!methods) {
      methods = create(this.vm);
      this.instantiated.set(create, methods);
    }
    return methods[name + descriptor] ?? (Object.hasOwn(methods, name) ? methods[name] : undefined);
  }
}
