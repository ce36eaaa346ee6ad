import { Script } from "node:vm";
import { readU4, writeU4 } from "../../bytes/big-endian.ts";
import { latin1Text } from "../../bytes/modified-utf8.ts";
import type { CodeCache, CodeFactory, KeptCode } from "../../vm/host/code-cache.ts";
import { CacheFile } from "./cache-file.ts";
import { hasFirstFlags, tuneForJava } from "./v8-tuning.ts";

/** Less than this is not worth writing the file again for. */
const FEW_RECORDS = 24;

interface NewCode {
  script: Script;
  source: string;
  notes: KeptCode["notes"];
}

/**
 * Keeps generated code with V8's bytecode for it. Such a record is
 *
 *   u4 length of the text | the text, in ASCII: a line with the notes as JSON, and the source | the bytecode
 */
export class NodeCodeCache implements CodeCache {
  private readonly file: CacheFile;
  private readonly newCode = new Map<string, NewCode>();
  private readonly newBytes = new Map<string, readonly Uint8Array[]>();

  constructor(path: string) {
    this.file = new CacheFile(path);
  }

  has(key: string): boolean {
    return this.file.has(key);
  }

  /** What comes from another file is kept in this one too. */
  findCode(key: string, file = this.file): KeptCode | undefined {
    const record = file.read(key);
    if (!record) return undefined;
    const textEnd = 4 + readU4(record, 0);
    const text = latin1Text(record, textEnd);
    const sourceStart = text.indexOf("\n", 4) + 1;
    const notes = JSON.parse(text.slice(4, sourceStart));
    const load = (): CodeFactory => {
      const source = text.slice(sourceStart);
      const script = new Script(source, { cachedData: record.subarray(textEnd) });
      // V8 takes bytecode only under the flags that it was made with.
      if (file !== this.file || (script.cachedDataRejected && hasFirstFlags()))
        this.newCode.set(key, { script, source, notes });
      return script.runInThisContext();
    };
    return { notes, load };
  }

  compile(key: string, source: string, notes: KeptCode["notes"]): CodeFactory {
    const script = new Script(source);
    this.newCode.set(key, { script, source, notes });
    return script.runInThisContext();
  }

  findBytes(key: string): Uint8Array | undefined {
    return this.file.read(key);
  }

  keepBytes(key: string, bytes: Uint8Array): void {
    this.newBytes.set(key, [bytes]);
  }

  save(): void {
    const { newCode, newBytes: records } = this;
    if (newCode.size + records.size < FEW_RECORDS) return;
    tuneForJava();
    for (const [key, { script, source, notes }] of newCode) {
      const head = Buffer.from(`    ${JSON.stringify(notes)}\n${source}`, "latin1");
      writeU4(head, 0, head.length - 4);
      records.set(key, [head, script.createCachedData()]);
    }
    this.file.add(records);
  }
}
