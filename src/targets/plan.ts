import { join } from "node:path";
import { resolveInput } from "../project/paths.ts";
import type { Project } from "../project/project.ts";
import type { AdvancedTarget } from "../project/settings.ts";
import type { TargetKind } from "../project/target-names.ts";
import { type RunsOn, runsOnOfStub, runsOnOfTarget } from "./runs-on.ts";
import { chooseStub, type StubChoice } from "./stub-choice.ts";
import type { Packing, TargetFile, TargetJob } from "./target.ts";

/** One folder of outputs, and how to make them. Each target's code is loaded only if it is built. */
export interface PlannedTarget {
  name: string;
  folder: string;
  /** Whether it is a folder with a Java runtime. */
  isApp?: boolean;
  runsOn(): RunsOn;
  build(context: Omit<TargetJob, "packing">): Promise<TargetFile[]>;
}

export function planTarget(
  { name, folder, app }: TargetKind,
  project: Project,
  sdk: string | undefined,
): PlannedTarget[] {
  const packing: Packing = { ...project.settings.targetOptions, commandLineVersion: false };
  const planned = (home: string, build: (job: TargetJob) => Promise<TargetFile[]>): PlannedTarget => ({
    name,
    folder: home,
    runsOn: () => runsOnOfTarget(name, sdk),
    build: (context) => build({ ...context, packing }),
  });
  if (app) {
    const build = async (job: TargetJob): Promise<TargetFile[]> => (await import("./app/app.ts")).buildApp(job, app);
    return [{ ...planned(folder, build), isApp: true }];
  }
  const main = planned(folder, (job) => buildNamed(name, job, sdk));
  if (name !== "smartphone-wm6" || sdk === undefined) return [main];
  const mipsStub = join(sdk, "resources", "smartphonewindowsmobile6_mips_stub.exe");
  const mips = planned(folder.replace(/arm$/, "mips"), (job) =>
    buildOnStub(job, { sdk, commandLineVersion: false, shape: { system: "windows", isMobile: true, stub: mipsStub } }),
  );
  return [main, mips];
}

export function planAdvancedTarget(target: AdvancedTarget, project: Project, sdk: string | undefined): PlannedTarget {
  const choose = (): StubChoice => {
    const choice = chooseStub(target.stub, sdk, (path) => resolveInput(project.paths, path));
    choice.shape.alwaysAppend = target.alwaysAppend;
    choice.shape.javaHybrid ||= target.javaHybrid;
    choice.commandLineVersion ||= target.commandLineVersion;
    return choice;
  };
  return {
    name: target.name,
    folder: target.name,
    runsOn: () => runsOnOfStub(choose()),
    async build(context) {
      const choice = choose();
      const packing: Packing = {
        library: target.referencedOnly ? "referenced" : "all",
        compress: target.zipResources ? "always" : "never",
        externalZip: target.externalResources,
        commandLineVersion: choice.commandLineVersion,
      };
      return await buildOnStub({ ...context, packing }, choice);
    },
  };
}

async function buildNamed(name: string, job: TargetJob, sdk: string | undefined): Promise<TargetFile[]> {
  if (name === "node") return await (await import("./node.ts")).buildNodeScript(job);
  if (name !== "jar" && name !== "applet") return await buildOnStub(job, chooseStub(name, sdk, String));
  if (sdk !== undefined) {
    const { buildSdkApplet, buildSdkJar } = await import("./sdk/java.ts");
    return await (name === "jar" ? buildSdkJar : buildSdkApplet)({ ...job, sdk });
  }
  if (name === "jar") return await (await import("./jar.ts")).buildJar(job);
  return await (await import("./applet.ts")).buildApplet(job);
}

async function buildOnStub(job: TargetJob, choice: StubChoice): Promise<TargetFile[]> {
  const { name, project } = job.program;
  if (choice.shape.system === "windows")
    (await import("./windows/pe.ts")).checkWindowsName(`${name}.exe`, project.file);
  if (choice.sdk === undefined) return await (await import("./executable.ts")).buildExecutable(job, choice.shape);
  return await (await import("./sdk/executable.ts")).buildSdkExecutable({ ...job, sdk: choice.sdk }, choice.shape);
}
