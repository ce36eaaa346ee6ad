import type { EveMakerError } from "../../diagnostics/error.ts";
import { OPEN_LIBRARY } from "../model/library-contract.ts";
import type { RuntimeMethod } from "../model/members.ts";
import type { Callable, JavaString } from "../model/values.ts";
import type { NativeSource } from "../runtime/engine.ts";
import type { Runtime } from "../runtime/runtime.ts";
import { NativeLibraries } from "./native-libraries.ts";

/** Gives the native behind `System.loadLibrary`, and those in the libraries that it opens. */
export class Jni implements NativeSource {
  private libraries: NativeLibraries | undefined;

  constructor(private readonly runtime: Runtime) {}

  find(method: RuntimeMethod): Callable | undefined {
    const opens = method.owner.name === OPEN_LIBRARY.owner && method.name === OPEN_LIBRARY.name;
    return opens ? (path) => this.open((path as JavaString).$text) : this.libraries?.bind(method);
  }

  private open(path: string): unknown {
    const { host, exceptions } = this.runtime;
    try {
      if (!host.foreign) throw new Error("Native libraries cannot be loaded here.");
      this.libraries ??= new NativeLibraries(this.runtime, host.foreign());
    } catch (error) {
      const { message, hint } = error as EveMakerError;
      throw exceptions.create("java/lang/UnsatisfiedLinkError", `${path}: ${message} ${hint ?? ""}`.trim());
    }
    return this.libraries.open(path);
  }
}
