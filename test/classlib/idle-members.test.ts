import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { idleMembers } from "../support/idle-members.ts";
import { repository } from "../support/workspace.ts";

const CHECKED =
  /^eve\/(fx|fx\/gui|ui|ui\/(event|data|filechooser|formatted|game|table)[\w/]*)\/(?!VMOptions|AppServer|AppLoader|Sound\t)[\w$]+\t/;

const linesOf = (path) => readFileSync(join(repository, path), "utf8").trimEnd().split("\n");

test("every field and hook of the user interface has an effect, is plain data, or is listed as having none", () => {
  const withoutEffect = linesOf("data/eve-no-effect.tsv").map((line) => line.split("\t", 2).join("\t"));
  const plain = linesOf("test/classlib/plain-members.txt")
    .filter((line) => line.startsWith("eve/"))
    .map((line) => line.split(" "))
    .flatMap(([className, ...names]) => names.map((name) => `${className}\t${name}`));
  const idle = idleMembers(join(repository, "dist/classlib.eve")).filter((member) => CHECKED.test(member));
  expect(idle.filter((member) => !withoutEffect.includes(member) && !plain.includes(member))).toEqual([]);
});
