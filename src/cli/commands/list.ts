import type { Command } from "commander";
import type { ListResult } from "../../build/list.ts";
import type { PathMapping } from "../../project/paths.ts";
import { addExamples, jsonOption, mapOption } from "../options.ts";
import { report, resultOf } from "../task.ts";
import { paint, printable, printLines } from "../terminal.ts";

type Files = ListResult["files"];

export function addListCommand(program: Command): void {
  const command = program
    .command("list")
    .description("show the files of a project, archive or jar, with their sizes")
    .argument("[file]", "what to look into (default: the project in the current directory)")
    .option("--tree", "show folders as a tree")
    .addOption(mapOption())
    .addOption(jsonOption())
    .action(run);
  addExamples(command, {
    "list App.enf": "See what a project would pack, without building it",
    "list App.eve --tree": "Look into an archive",
  });
}

async function run(
  file: string | undefined,
  flags: { tree?: boolean; map?: PathMapping[]; json?: boolean },
): Promise<void> {
  const { list } = await import("../../build/list.ts");
  const { findProjectFile } = await import("../../project/project.ts");
  const result = await resultOf((task) => list(file ?? findProjectFile(process.cwd()), { map: flags.map, ...task }), {
    files: [],
  });
  report(result, flags.json, () => printLines(flags.tree ? treeLines(result.files) : tableLines(result.files)));
}

function tableLines(files: Files): string[] {
  const width = String(files.reduce((largest, { bytes }) => Math.max(largest, bytes), 0)).length;
  return files.map(({ name, bytes }) => `${paint("dim", String(bytes).padStart(width))}  ${printable(name)}`);
}

function treeLines(files: Files, indent = "", lines: string[] = []): string[] {
  const folders = new Map<string, Files>();
  const leaves: Files = [];
  for (const { name, bytes } of files) {
    // Past this depth a name stays on one line, so that a hostile archive cannot exhaust the stack.
    const folder = indent.length > 1024 ? "" : name.slice(0, name.indexOf("/") + 1);
    if (folder && !folders.has(folder)) folders.set(folder, []);
    (folders.get(folder) ?? leaves).push({ name: name.slice(folder.length), bytes });
  }
  let left = folders.size + leaves.length;
  const branch = (): string => indent + (--left > 0 ? "├── " : "└── ");
  for (const [folder, inside] of folders) {
    lines.push(branch() + paint("bold", printable(folder)));
    treeLines(inside, indent + (left > 0 ? "│   " : "    "), lines);
  }
  for (const { name, bytes } of leaves) lines.push(`${branch()}${printable(name)} ${paint("dim", `(${bytes})`)}`);
  return lines;
}
