// On Linux and macOS a script starts Java. jpackage's launcher would first ask rpm and dpkg whose file it is.

import { APP_DIR } from "../../vm/invocation.ts";
import { JAR_MAIN_CLASS } from "../library/select.ts";
import type { Program } from "../program.ts";
import { LAUNCH_JAR, type Launch } from "./launch.ts";

export interface ShellPlace {
  system: "linux" | "macos";
  /** Its path from the launcher's folder. */
  runtime: string;
}

const FIND_FOLDER = `case $0 in */*) app_file=$0 ;; *) app_file=./$0 ;; esac
while [ -L "$app_file" ]; do
  app_link=$(command -p readlink -- "$app_file") || exit
  case $app_link in /*) app_file=$app_link ;; *) app_file=\${app_file%/*}/$app_link ;; esac
done
app_dir=$(CDPATH= cd -P -- "\${app_file%/*}/" && pwd) || exit`;

const KEEP_LETTERS = `# In the C locale, Java can neither open nor pass on a name that is not ASCII.
case \${LC_CTYPE:-\${LANG:-C}} in C | POSIX) export LC_CTYPE=C.UTF-8 ;; esac`;

/** macOS keeps its own variable from a script, and Java there reads another. */
const LIBRARY_PATHS = { linux: "LD_LIBRARY_PATH", macos: "JAVA_LIBRARY_PATH" };

export function shellLauncher(program: Program, launch: Launch, { system, runtime }: ShellPlace): Buffer {
  const beside = (name: string): string => (name === "." ? '"$app_dir"' : `"$app_dir"/${quoted(name)}`);
  const start = (jars: string[], mainClass: string): string => {
    const words = [...launch.options.map(withAppDir), "-cp", jars.map(beside).join(":"), quoted(mainClass)];
    return `exec ${beside(`${runtime}/bin/java`)} ${words.join(" ")} "$@"`;
  };
  const throughJarMain = start([LAUNCH_JAR, ...launch.classPath], JAR_MAIN_CLASS.replaceAll("/", "."));
  const variable = LIBRARY_PATHS[system];
  const hasLibraries =
    program.nativeLibraries.length > 0 || program.beside.some(({ name }) => /\.(so|dylib|jnilib)$/.test(name));
  const lines = [
    "#!/bin/sh",
    FIND_FOLDER,
    system === "linux" && KEEP_LETTERS,
    hasLibraries && `export ${variable}="$app_dir\${${variable}:+:$${variable}}"`,
    ...(launch.plainMain === undefined
      ? [throughJarMain]
      : [
          `[ -e ${beside(`${program.name}.vmoptions`)} ] && ${throughJarMain}`,
          launch.arguments.length > 0 && `[ $# -gt 0 ] || set -- ${launch.arguments.map(withAppDir).join(" ")}`,
          start(launch.classPath, launch.plainMain),
        ]),
  ];
  return Buffer.from(`${lines.filter(Boolean).join("\n")}\n`);
}

function quoted(text: string): string {
  return /^[\w./=:+-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

function withAppDir(text: string): string {
  return text.split(APP_DIR).map(quoted).join('"$app_dir"');
}
