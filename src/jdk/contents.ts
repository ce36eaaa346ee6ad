import { inflateRawSync } from "node:zlib";
import { EveArchive } from "../eveformat/reader.ts";
import { FileBytes } from "../files/file-bytes.ts";
import { INDEX_ENTRY, type JdkIndex, MODULES_FOLDER, SERVICES_FOLDER } from "./archive.ts";

export interface JdkFile {
  readonly name: string;
  readonly origin: string;
  /** Undefined for what only describes the modules. */
  readonly module: string | undefined;
  read(): Uint8Array;
  deflated(): Uint8Array;
}

export interface Provider {
  module: string;
  /** Internal names. */
  service: string;
  provider: string;
}

/** All of an archive of modules, for the work of a build. */
export class JdkContents {
  readonly files: readonly JdkFile[];
  readonly index: JdkIndex;
  private readonly archive: EveArchive;

  constructor(path: string) {
    const source = new FileBytes(path);
    const archive = new EveArchive(source.subarray(0, source.length), path, { isSorted: true });
    this.archive = archive;
    this.index = JSON.parse(this.text(INDEX_ENTRY));
    this.files = archive.names().map((name, index) => ({
      name,
      origin: `${path}!/${name}`,
      module: this.index.folders[name.slice(0, name.lastIndexOf("/"))],
      read: () => inflateRawSync(archive.dataAt(index, name)),
      deflated: () => archive.dataAt(index, name),
    }));
  }

  providers(): Provider[] {
    const internal = (name: string): string => name.replaceAll(".", "/");
    return this.files
      .filter(({ name }) => name.startsWith(SERVICES_FOLDER))
      .flatMap(({ name }) =>
        [...this.text(name).matchAll(/(\S+) (\S+)/g)].map(([, module, provider]) => ({
          module,
          service: internal(name.slice(SERVICES_FOLDER.length)),
          provider: internal(provider),
        })),
      );
  }

  /** What must go wherever classes of these modules go. */
  licenceOf(modules: readonly string[]): string {
    const { maker, version } = this.index;
    const heading = `This holds unchanged classes of OpenJDK ${version}, built by ${maker}: ${modules.join(", ")}.
Their source is at https://github.com/openjdk.`;
    const texts = [...new Set(["java.base", ...modules])].map((name) =>
      this.text(`${MODULES_FOLDER}${name}/LICENSE.txt`),
    );
    return `${[heading, ...texts.filter(Boolean)].join("\n\n")}\n`;
  }

  private text(name: string): string {
    return inflateRawSync(this.archive.read(name) ?? new Uint8Array(0)).toString();
  }
}
