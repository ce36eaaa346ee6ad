import { type Command, Option } from "commander";
import type { RunOptions } from "../../run/run.ts";
import type { RunWords } from "../../run/words.ts";
import { addExamples, jdkOption, mapOption, sdkOption } from "../options.ts";
import { addOffscreenOptions, takeRunWords } from "../run-options.ts";

type Flags = Pick<RunOptions, "vm" | "sdk" | "map" | "screenshot" | "after" | "input"> & {
  watch?: boolean;
  browser?: boolean;
  jdk?: string[];
};

const SWITCH_HELP = `
Switches, before the file or class:
  -cp <path>          folders, jars and archives to search; "lib/*" is every jar in lib
  -D<name>=<value>    set a system property
  -ea                 enable assertions
  /w <n>, /h <n>      the screen's size
  /l <locale>         the language, such as de or pt-BR
  /p /p5 /p6          simulate a PocketPC
  /s /s5 /s6          simulate a Smartphone`;

export function addRunCommand(program: Command): void {
  const command = program
    .command("run")
    .description("run an archive, jar, project or class")
    .usage("[options] [switch...] <file|class> [argument...]")
    .addOption(new Option("--vm <vm>", "java is the installed JVM").choices(["bundled", "java"]))
    .option("--watch", "start again on every change")
    .addOption(
      new Option("--browser", "serve the program on loopback and open it").conflicts([
        "vm",
        "sdk",
        "watch",
        "screenshot",
        "input",
      ]),
    );
  addOffscreenOptions(command)
    .addOption(jdkOption())
    .addOption(sdkOption())
    .addOption(mapOption())
    .addHelpText("after", SWITCH_HELP)
    .action(() => run(sorted(), command));
  const sorted = takeRunWords(command);
  addExamples(command, {
    "run App.eve": "Run an archive",
    "run -cp classes:lib/* com.example.Main a b": "Run a class with two arguments",
    "run /p5 /l de App.enf": "Run a project as on a German PocketPC",
  });
}

async function run({ input, options: _, ...launch }: RunWords, command: Command): Promise<void> {
  if (input === undefined) return command.error("error: name a file or class to run");
  const { watch, browser, jdk, ...given } = command.opts<Flags>();
  const flags = { ...given, jdks: jdk };
  if (flags.sdk !== undefined && flags.vm === "bundled") {
    command.error("error: an SDK's library runs only on the installed Java; leave out --vm bundled");
  }
  if (browser) return await (await import("../run-browser.ts")).runInBrowser(input, { ...flags, ...launch });
  if (watch) return await (await import("../run-watched.ts")).runWatched(input, { ...flags, ...launch });
  await (await import("../run-program.ts")).runToExit(input, { ...flags, ...launch });
}
