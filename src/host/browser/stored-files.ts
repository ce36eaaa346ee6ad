import type { FileNode, MemoryFiles } from "./memory-files.ts";

const STORE = "files";
const SAVE_DELAY_MS = 200;

/** Keeps a file system between visits, in IndexedDB, except for its temporary directory. */
export class StoredFiles {
  private readonly changed = new Set<FileNode>();
  private saved: Set<string>;
  private timer: ReturnType<typeof setTimeout> | undefined;

  private constructor(
    private readonly files: MemoryFiles,
    private readonly database: IDBDatabase,
    private readonly onFailure: (error: unknown) => void,
  ) {
    this.saved = new Set(files.nodes.keys());
  }

  /** Fills `files` with what was kept. Undefined where the browser keeps nothing. */
  static async open(
    files: MemoryFiles,
    name: string,
    onFailure: (error: unknown) => void,
  ): Promise<StoredFiles | undefined> {
    try {
      const opening = indexedDB.open(name);
      opening.onupgradeneeded = () => opening.result.createObjectStore(STORE);
      const database = await resultOf(opening);
      const store = database.transaction(STORE).objectStore(STORE);
      const [paths, nodes] = await Promise.all([resultOf(store.getAllKeys()), resultOf(store.getAll())]);
      for (const [index, path] of paths.entries()) files.nodes.set(`${path}`, nodes[index]);
      return new StoredFiles(files, database, onFailure);
    } catch {
      // Storage is off in some private windows and embedded frames. Files then last as long as the page.
      return undefined;
    }
  }

  noteChange(node: FileNode): void {
    this.changed.add(node);
    this.timer ??= setTimeout(() => this.save(), SAVE_DELAY_MS);
  }

  async save(): Promise<void> {
    clearTimeout(this.timer);
    this.timer = undefined;
    if (this.changed.size === 0) return;
    const { nodes, temporaryDirectory } = this.files;
    const kept = new Set([...nodes.keys()].filter((path) => !path.startsWith(`${temporaryDirectory}/`)));
    try {
      const transaction = this.database.transaction(STORE, "readwrite");
      const store = transaction.objectStore(STORE);
      for (const path of this.saved) if (!kept.has(path)) store.delete(path);
      for (const [path, node] of nodes) {
        if (kept.has(path) && this.changed.has(node))
          store.put({ ...node, bytes: node.bytes.slice(0, node.size) }, path);
      }
      this.saved = kept;
      this.changed.clear();
      await new Promise((resolve, reject) => {
        transaction.oncomplete = resolve;
        transaction.onabort = () => reject(transaction.error);
      });
    } catch (error) {
      this.onFailure(error);
    }
  }
}

function resultOf<T>(request: IDBRequest<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}
