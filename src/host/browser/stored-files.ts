import type { Kept } from "../../vm/host/files.ts";
import { HostError } from "../../vm/host/streams.ts";
import { resultOf } from "./databases.ts";
import type { FileNode, Keeper, MemoryFiles } from "./memory-files.ts";

const STORE = "files";
const LEAST_DELAY_MS = 20;
const RETRY_DELAY_MS = 3000;
/** A file that is still being written is stored whole each time, so that may take no more than a part of the time. */
const DELAY_FOR_EACH_MS = 4;

/** Fills `files` with what the database of that name has kept. */
export async function openStorage(files: MemoryFiles, name: string): Promise<IDBDatabase> {
  const opening = indexedDB.open(name);
  opening.onupgradeneeded = () => opening.result.createObjectStore(STORE);
  const database = await resultOf(opening);
  const store = database.transaction(STORE).objectStore(STORE);
  const [paths, nodes] = await Promise.all([resultOf(store.getAllKeys()), resultOf(store.getAll())]);
  for (const [index, path] of paths.entries()) files.restore(`${path}`, nodes[index]);
  return database;
}

/** Keeps a file system between visits, in IndexedDB, except for its temporary directory. */
export class StoredFiles implements Keeper {
  /** The paths whose last change is not kept, each with the cause. They are tried again. */
  readonly failures = new Map<string, unknown>();
  private readonly changed = new Set<string>();
  /** What the database holds at each path. */
  private readonly stored: Map<string, FileNode>;
  private saving: Promise<void> | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private delay = LEAST_DELAY_MS;

  /** `files` holds only what was kept. Without a `database`, each change fails. */
  constructor(
    private readonly files: MemoryFiles,
    private database: IDBDatabase | undefined,
    private readonly onFailuresChange: () => void,
  ) {
    this.stored = new Map(files.nodes);
  }

  noteChange(path: string): void {
    if (path.startsWith(`${this.files.temporaryDirectory}/`)) return;
    this.changed.add(path);
    // A folder that came with the program is first kept for what is put in it.
    const folder = path.slice(0, path.lastIndexOf("/"));
    if (this.files.nodes.has(folder) && !this.stored.has(folder)) this.noteChange(folder);
    this.timer ??= setTimeout(() => this.settle(), this.delay);
  }

  settle(path?: string): Kept {
    if (path !== undefined && this.failures.has(path)) this.changed.add(path);
    if (this.changed.size === 0 && !this.saving) return undefined;
    const kept = this.saveAll().then(() => {
      if (path === undefined || !this.failures.has(path)) return;
      throw new HostError(isFull(this.failures.get(path)) ? "ENOSPC" : "EROFS");
    });
    // Not every caller waits for it.
    kept.catch(() => undefined);
    return kept;
  }

  /** Lets go of the database, for another page to use. */
  close(): void {
    this.database?.close();
    this.database = undefined;
  }

  /** Resolves when what had changed by now has been tried. */
  private async saveAll(): Promise<void> {
    await this.saving;
    if (this.changed.size === 0 && !this.saving) return;
    this.saving ??= this.saveChanged().finally(() => {
      this.saving = undefined;
    });
    await this.saving;
  }

  private async saveChanged(): Promise<void> {
    clearTimeout(this.timer);
    this.timer = undefined;
    const paths = [...this.changed];
    this.changed.clear();
    const start = performance.now();
    const before = this.failures.size;
    if (!(await this.save(paths)) && paths.length > 1) await this.saveOneByOne(paths);
    this.delay = Math.max(LEAST_DELAY_MS, DELAY_FOR_EACH_MS * (performance.now() - start));
    if (before + this.failures.size > 0) this.onFailuresChange();
    if (before === 0 && this.failures.size > 0) this.retryLater();
  }

  /** So that one file that is too large does not take the others with it. */
  private async saveOneByOne(paths: readonly string[]): Promise<void> {
    const { nodes } = this.files;
    for (const path of paths.filter((each) => nodes.has(each))) await this.save([path]);
    const unkept = new Set([...this.failures.keys()].map((path) => nodes.get(path)));
    // A file that was moved stays under its old name until it is kept under the new one.
    const removed = paths.filter(
      (path) => !nodes.has(path) && !(this.stored.has(path) && unkept.has(this.stored.get(path))),
    );
    await this.save(removed);
  }

  private retryLater(): void {
    setTimeout(async () => {
      if (!this.database) return;
      for (const path of this.failures.keys()) this.changed.add(path);
      await this.saveAll();
      if (this.failures.size > 0) this.retryLater();
    }, RETRY_DELAY_MS);
  }

  /** In one transaction. Returns whether it worked. */
  private async save(paths: readonly string[]): Promise<boolean> {
    const entries = paths.map((path) => [path, this.files.nodes.get(path)] as const);
    let transaction: IDBTransaction | undefined;
    try {
      if (!this.database) throw new Error("The storage cannot be used");
      transaction = this.database.transaction(STORE, "readwrite");
      const store = transaction.objectStore(STORE);
      for (const [path, node] of entries) {
        if (node) store.put({ ...node, bytes: node.bytes.slice(0, node.size) }, path);
        else store.delete(path);
      }
      await commit(transaction);
    } catch (error) {
      abandon(transaction);
      for (const [path, node] of entries) {
        if (node || this.stored.has(path)) this.failures.set(path, error);
        else this.failures.delete(path);
      }
      return false;
    }
    for (const [path, node] of entries) {
      this.failures.delete(path);
      if (node) this.stored.set(path, node);
      else this.stored.delete(path);
    }
    return true;
  }
}

export function isFull(failure: unknown): boolean {
  return (failure as DOMException | undefined)?.name === "QuotaExceededError";
}

function commit(transaction: IDBTransaction): Promise<unknown> {
  return new Promise((resolve, reject) => {
    transaction.oncomplete = resolve;
    transaction.onabort = () => reject(transaction.error);
    transaction.commit();
  });
}

function abandon(transaction: IDBTransaction | undefined): void {
  try {
    transaction?.abort();
  } catch {
    // It has ended by itself.
  }
}
