import type { JavaString, ReferenceArray } from "../model/values.ts";
import { reserve } from "./heap.ts";
import type { Runtime } from "./runtime.ts";

// Holding a string weakly costs time, which is not worth it for a program that interns few.
const STRONGLY_INTERNED = 20_000;

/** Makes `java.lang.String` objects, each a wrapper over a JavaScript string. */
export class Strings {
  readonly from: (text: string) => JavaString;
  private readonly interned = new Map<string, JavaString>();
  private readonly weaklyInterned = new Map<string, WeakRef<JavaString>>();
  private readonly collected = new FinalizationRegistry<string>((text) => {
    if (!this.weaklyInterned.get(text)?.deref()) this.weaklyInterned.delete(text);
  });

  constructor(private readonly runtime: Runtime) {
    const Instance = runtime.dispatch.constructorOf(runtime.boot.load("java/lang/String"));
    this.from = (text) => {
      reserve(text.length);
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

  /** The canonical string for a constant, which stays for good. */
  intern(text: string): JavaString {
    let string = this.interned.get(text);
    if (!string) {
      string = this.weaklyInterned.get(text)?.deref() ?? this.from(text);
      this.interned.set(text, string);
    }
    return string;
  }

  /** `String.intern`. */
  canonical(string: JavaString): JavaString {
    const text = string.$text;
    const known = this.interned.get(text) ?? this.weaklyInterned.get(text)?.deref();
    if (known) return known;
    if (this.interned.size < STRONGLY_INTERNED) {
      this.interned.set(text, string);
    } else {
      this.runtime.heap.expectWeakness();
      this.weaklyInterned.set(text, new WeakRef(string));
      this.collected.register(string, text);
    }
    return string;
  }
}
