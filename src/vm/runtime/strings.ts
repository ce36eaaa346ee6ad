import type { JavaString, ReferenceArray } from "../model/values.ts";
import type { Runtime } from "./runtime.ts";

/** Makes `java.lang.String` objects, each a wrapper over a JavaScript string. */
export class Strings {
  readonly from: (text: string) => JavaString;
  private readonly interned = new Map<string, JavaString>();

  constructor(private readonly runtime: Runtime) {
    const Instance = runtime.dispatch.constructorOf(runtime.boot.load("java/lang/String"));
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
    return this.runtime.arrays.from(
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
