import { findTarget } from "../project/target-names.ts";
import { chooseStub, type StubChoice } from "./stub-choice.ts";

/** What a target runs on, which decides the classes that it has. */
export interface RunsOn {
  /** `page` is our VM in a browser, and `native` the original's VM. */
  vm: "ours" | "page" | "java" | "native";
  /** The `programs` folder of the SDK whose library it takes in place of ours. */
  sdk?: string;
  /** It leaves out `eve.fx`, `eve.ui` and our toolkit. */
  commandLineVersion?: boolean;
}

export function runsOnOfTarget(name: string, sdk: string | undefined): RunsOn {
  if (name === "node") return { vm: "ours" };
  if (findTarget(name)?.app) return { vm: "java" };
  if (name === "applet" && sdk === undefined) return { vm: "page" };
  return name === "jar" || name === "applet" ? { vm: "java", sdk } : runsOnOfStub(chooseStub(name, sdk, String));
}

export function runsOnOfStub({ sdk, shape, commandLineVersion }: StubChoice): RunsOn {
  return { vm: shape.javaHybrid ? "java" : sdk === undefined ? "ours" : "native", sdk, commandLineVersion };
}
