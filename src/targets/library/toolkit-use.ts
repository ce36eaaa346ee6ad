import { asBuffer } from "../../bytes/as-buffer.ts";
import { TOOLKIT_NAME } from "../../jdk/desktop.ts";
import { isClassFile, type Program } from "../program.ts";

const answers = new WeakMap<Program, boolean>();

/** Beans and scripts lead into the toolkit from nearly anywhere, so only a program that names it is offered it. */
export function usesToolkit(program: Program): boolean {
  const answer =
    answers.get(program) ??
    (program.project.settings.modules.includes("java.desktop") ||
      program.files.some((file) => isClassFile(file) && TOOLKIT_NAME.test(asBuffer(file.read()).toString("latin1"))));
  answers.set(program, answer);
  return answer;
}
