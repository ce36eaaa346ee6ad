import { BlockArchive, cutIntoBlocks } from "../eveformat/blocks.ts";
import type { EveFile } from "../eveformat/container.ts";
import { EveArchive } from "../eveformat/reader.ts";
import { sortByName, writeEve } from "../eveformat/writer.ts";
import { deflatedBlock } from "../files/deflated-blocks.ts";
import { FileBytes } from "../files/file-bytes.ts";
import { inflate } from "../files/inflate.ts";
import { INDEX_ENTRY, type JdkIndex, MODULES_FOLDER, SERVICES_FOLDER } from "./archive.ts";
import { NOTICE_SUBJECTS } from "./taken.ts";

export interface JdkFile {
  readonly name: string;
  readonly origin: string;
  /** Undefined for what only describes the modules. */
  readonly module: string | undefined;
  read(): Uint8Array;
}

export interface Provider {
  module: string;
  /** Internal names. */
  service: string;
  provider: string;
}

/** Sorted. Every program counts as using `java.base`. */
export function modulesOf(files: readonly JdkFile[]): string[] {
  return [...new Set(["java.base", ...files.flatMap(({ module }) => module ?? [])])].sort();
}

/** All of an archive of modules, for the work of a build. */
export class JdkContents {
  readonly files: readonly JdkFile[];
  readonly index: JdkIndex;
  private readonly stored: EveArchive;
  private readonly archive: BlockArchive;

  constructor(path: string) {
    const source = new FileBytes(path);
    this.stored = new EveArchive(source.subarray(0, source.length), path, { isSorted: true });
    this.archive = new BlockArchive(this.stored, inflate);
    this.index = JSON.parse(this.text(INDEX_ENTRY));
    this.files = this.index.blocks.flatMap(({ module, names }, index) =>
      names.map((name) => ({
        name,
        origin: `${path}!/${name}`,
        module,
        read: () => this.archive.blockAt(index).read(name) as Uint8Array,
      })),
    );
  }

  /** An archive of the named files, and of those that are `added`, which only describe the modules. */
  archiveOf(wanted: ReadonlySet<string>, added: readonly EveFile[]): Uint8Array {
    const blocks: EveFile[] = [];
    let loose = [...added];
    const packLoose = (): void => {
      blocks.push(...cutIntoBlocks(sortByName(loose)).map(deflatedBlock));
      loose = [];
    };
    this.index.blocks.forEach(({ module, names }, index) => {
      const kept = names.filter((name) => wanted.has(name));
      if (module !== undefined && kept.length === names.length) {
        packLoose();
        blocks.push({ name: names[0], data: this.stored.dataAt(index) });
      } else for (const name of kept) loose.push({ name, data: this.archive.read(name) as Uint8Array });
    });
    packLoose();
    return writeEve(blocks);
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

  /** What must go wherever these files go. */
  licenceOf(files: readonly JdkFile[]): string {
    const modules = modulesOf(files);
    const { maker, version } = this.index;
    // Some builds give "N/A" as their maker.
    const build = /^(N\/A)?$/.test(maker) ? version : `${version}, built by ${maker}`;
    const heading = `This holds unchanged classes of OpenJDK ${build}: ${modules.join(", ")}.
Their source is at https://github.com/openjdk.`;
    const applies = (name: string): boolean => {
      const notice = name.slice(MODULES_FOLDER.length);
      const subject = NOTICE_SUBJECTS[notice];
      return modules.includes(notice.split("/")[0]) && (!subject || files.some((file) => subject.test(file.name)));
    };
    const notices = this.files.filter(({ name }) => name.startsWith(MODULES_FOLDER) && applies(name));
    const texts = notices.map(({ name }) => this.text(name));
    return `${[heading, ...texts].join("\n\n")}\n`;
  }

  private text(name: string): string {
    return new TextDecoder().decode(this.archive.read(name));
  }
}
