import { resolve } from "node:path";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { EveMakerError } from "../diagnostics/error.ts";
import { Stage, type TaskOptions } from "../diagnostics/progress.ts";
import { withStaging } from "../files/staging.ts";
import { statIfThere } from "../files/system-error.ts";
import { chooseModules, type JdkOptions } from "../jdk/modules.ts";
import type { BuildResult } from "./build.ts";
import { sameFileTest } from "./outputs.ts";
import { findSdk } from "./platform.ts";

export interface MakeVmOptions extends TaskOptions, JdkOptions {
  /**
   * `linux`, `windows`, `windows-console`, one of the original's labels, or the path of an executable. The default is
   * `windows-console` for an output that ends in `.exe`, and otherwise `linux`.
   */
  stub?: string;
  /** Leaves out `eve.fx`, `eve.ui` and what draws them. */
  commandLineVersion?: boolean;
  /** Node executables to choose the stub from. */
  runtimes?: readonly string[];
  /** The `programs` folder of an Eve SDK, whose stubs and library are then used. */
  sdk?: string;
}

/** Writes a stand-alone VM: one executable that runs archives, jars and classes. */
export async function makeVm(output: string, options: MakeVmOptions = {}): Promise<BuildResult> {
  const { standAloneVm } = await import("../targets/stand-alone-vm.ts");
  const { RuntimeFinder } = await import("../targets/runtime/finder.ts");
  const path = resolve(output);
  const {
    stub = /\.exe$/i.test(path) ? "windows-console" : "linux",
    commandLineVersion = false,
    runtimes = [],
  } = options;
  const existing = statIfThere(path);
  if (
    existing &&
    sameFileTest([...(/^(linux|windows(-console)?)$/.test(stub) ? [] : [stub]), ...runtimes])(path, existing)
  ) {
    const message = "The VM would be written over its own stub.";
    throw new EveMakerError("output-is-input", { file: path, message, hint: "Choose another output." });
  }
  const diagnostics: Diagnostic[] = [];
  const sdk = options.sdk === undefined ? undefined : findSdk(options.sdk);
  const jdk = await chooseModules(options, diagnostics);
  const context = { task: options, diagnostics, jdk, runtimes: new RuntimeFinder(runtimes, options) };
  const { content, runtime } = await standAloneVm({ stub, output: path, sdk, commandLineVersion }, context);
  const bytes = await withStaging((staging) =>
    staging.write(path, new Stage(options, "Writing").track(content), 0o777),
  );
  return { outputs: [{ target: "vm", path, bytes, runtime }], diagnostics };
}
