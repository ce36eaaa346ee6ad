import { execFile, spawn } from "node:child_process";
import { delimiter, join } from "node:path";
import { onTestFinished } from "vitest";
import { bin, repository } from "./workspace.ts";

export const eveJar = join(repository, "dist/eve.jar");

/** Commands for a user whose settings are in `home`, which is also where they run. */
export function userAt(home) {
  const options = { cwd: home, env: { ...process.env, HOME: home, USERPROFILE: home } };
  const finish = ([program, ...args]) =>
    new Promise((resolve) => {
      execFile(program, args, { ...options, timeout: 100_000 }, (error, stdout, stderr) =>
        resolve({ status: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
      ).stdin.end();
    });
  /** Leaves it running until the test ends, and gives the first match in its output. */
  const serve = (pattern, [program, ...args]) =>
    new Promise((resolve, reject) => {
      const child = spawn(program, args, options);
      onTestFinished(() => void child.kill());
      let output = "";
      const take = (text) => {
        output += text;
        if (pattern.test(output)) resolve(Object.assign(pattern.exec(output), { output: () => output }));
      };
      child.stdout.on("data", take);
      child.stderr.on("data", take);
      child.on("exit", () => reject(new Error(`It ended: ${output}`)));
    });
  const java = (classes, ...words) => [
    ...["java", "-XX:TieredStopAtLevel=1", `-Duser.home=${home}`, "-cp", eveJar + delimiter + classes],
    ...words,
  ];
  return { finish, serve, java, evemaker: (...words) => [process.execPath, bin, ...words] };
}
