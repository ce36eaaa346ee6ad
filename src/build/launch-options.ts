import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { isEveSwitch, isJavaOption } from "../eveformat/command-line.ts";
import type { Program } from "../targets/program.ts";
import type { RunsOn } from "../targets/runs-on.ts";
import { javaOptionsAmong } from "../vm/invocation.ts";
import { isTuning, refuseUnsupported } from "../vm/runtime/java-options.ts";

/** Refuses a stored option that would stop the target at its start, and names those that will have no effect there. */
export function checkOptions(
  { command, project: { file } }: Program,
  { vm, sdk }: RunsOn,
  diagnostics: Diagnostic[],
): void {
  if (sdk !== undefined) return;
  const say = (severity: "warning" | "note", message: string): void => {
    if (diagnostics.some((each) => each.message === message)) return;
    diagnostics.push({ severity, code: "option-ignored", file, message, hint: 'They are in "command.vmOptions".' });
  };
  const unknown = command.switches.filter(({ name }) => !isJavaOption(name) && !isEveSwitch(name));
  if (unknown.length > 0)
    say("warning", `Neither Eve nor Java has these switches: ${unknown.map(({ name }) => `-${name}`).join(" ")}`);
  const options = javaOptionsAmong(command.switches);
  // A jar starts Java with a class path of its own.
  refuseUnsupported(
    vm === "java" ? options.filter((option) => /^-(cp|classpath|-class-path)=/.test(option)) : options,
    file,
  );
  const tuning = vm === "java" ? [] : options.filter(isTuning);
  if (tuning.length > 0) say("note", `These options tune HotSpot, and change nothing on our VM: ${tuning.join(" ")}`);
}
