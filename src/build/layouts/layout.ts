/** What a program says about itself. */
export interface Identity {
  name?: string;
  version?: string;
  company?: string;
}

/** A program as a build tool left it. Paths are absolute. */
export interface Layout {
  /** Its own jar, or its folders of classes and resources. */
  sources: string[];
  /** In the order that they are searched. `lib/*` stands for a folder's jars. */
  libraries: string[];
  /** Dotted. Undefined where the classes must show it. */
  startingClass: string | undefined;
  identity: Identity;
  javaOptions: string[];
  /** What the user should run so that the dependencies come too. */
  advice?: string;
}

/** For each field, the first that has it. */
export function firstOf(...identities: (Identity | undefined)[]): Identity {
  const first = (key: keyof Identity): string | undefined => identities.map((each) => each?.[key]).find(Boolean);
  return { name: first("name"), version: first("version"), company: first("company") };
}
