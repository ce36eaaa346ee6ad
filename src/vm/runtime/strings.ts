import type { JavaString, ReferenceArray } from "../values.ts";
import type { Vm } from "../vm.ts";

/** Makes `java.lang.String` objects, each a wrapper over a JavaScript string. */
export class Strings {
  readonly from: (text: string) => JavaString;
  private readonly interned = new Map<string, JavaString>();

  constructor(private readonly vm: Vm) {
    const Instance = vm.dispatch.constructorOf(vm.boot.load("java/lang/String"));
    this.from = (text) => {
      const string = new Instance() as JavaString;
      string.$text = text;
      return string;
    };
  }

  fromNullable(text: string | null | undefined): JavaString | null {
    return text == null ? null : this.from(text);
  }

  arrayFrom(texts: readonly (string | null)[]): ReferenceArray {
    return this.vm.arrays.from(
      "[Ljava/lang/String;",
      texts.map((text) => this.fromNullable(text)),
    );
  }

  /** `candidate` becomes the canonical string if there is none yet. */
  intern(text: string, candidate?: JavaString): JavaString {
    let string = this.interned.get(text);
    if (!string) {
      string = candidate ?? this.from(text);
      this.interned.set(text, string);
    }
    return string;
  }
}
