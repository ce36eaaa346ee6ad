import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { binaryName } from "../classfile/descriptor.ts";
import { mangle } from "../classfile/jni-names.ts";
import { reading, statIfThere } from "../files/system-error.ts";
import { cppIdentifier } from "./native-class.ts";
import { bodiesAreFor, exportsAreFor } from "./sources.ts";

/** Gives each class the stem of its files, which no other class in the folder has. */
export class FileNames {
  private readonly stemsOnDisk: Set<string>;
  // In lower case, since many file systems ignore the difference.
  private readonly claimed = new Set(["eni"]);

  constructor(private readonly folder: string) {
    const names = statIfThere(folder)?.isDirectory() ? reading(folder, () => readdirSync(folder)) : [];
    this.stemsOnDisk = new Set(names.flatMap((name) => /^(\w+)\.(h|cpp|jni\.cpp)$/.exec(name)?.[1] ?? []));
  }

  claim(className: string): string {
    const plain = cppIdentifier(className);
    const exact = `_${mangle(className)}`;
    const isUnmarked = (stem: string): boolean =>
      this.stemsOnDisk.has(stem) && this.belongsTo(stem, className) === undefined;
    const isFree = (stem: string): boolean =>
      ![...this.stemsOnDisk].some((each) => each.toLowerCase() === stem.toLowerCase());
    const isUnclaimed = (stem: string): boolean => !this.claimed.has(stem.toLowerCase());
    const count = this.stemsOnDisk.size + this.claimed.size;
    const stems = [plain, exact, ...Array.from({ length: count }, (_, index) => `${exact}_${index + 2}`)];
    const open = stems.filter(isUnclaimed);
    const stem =
      open.find((each) => this.stemsOnDisk.has(each) && this.belongsTo(each, className)) ??
      (open.find((each) => isUnmarked(each) || isFree(each)) as string);
    this.claimed.add(stem.toLowerCase());
    return stem;
  }

  /** Undefined where the files do not say whose they are. */
  private belongsTo(stem: string, className: string): boolean | undefined {
    const text = (name: string): string => {
      const path = join(this.folder, name);
      return statIfThere(path) ? reading(path, () => readFileSync(path, "utf8")) : "";
    };
    return (
      exportsAreFor(text(`${stem}.jni.cpp`), className) ?? bodiesAreFor(text(`${stem}.cpp`), binaryName(className))
    );
  }
}
