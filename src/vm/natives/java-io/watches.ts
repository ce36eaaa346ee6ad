import type { FileSystem, FolderChange } from "../../host/files.ts";
import { attempt } from "../io-failures.ts";
import type { NativeMethods } from "../native.ts";

/** What the folders of one watch service have reported: a key's number, the change and the name, for each. */
interface Inbox {
  readonly changes: string[];
  readonly stops: Map<number, () => void>;
  wake?: () => void;
}

/** The natives of sun.nio.fs.HostWatchService. */
export function watchNatives(files: FileSystem): NativeMethods {
  return {
    newInbox: (): Inbox => ({ changes: [], stops: new Map() }),
    watch(inbox: Inbox, key: number, folder: string): void {
      const listener = (change: FolderChange, name: string): void => {
        inbox.changes.push(`${key}`, change, name);
        inbox.wake?.();
      };
      inbox.stops.set(
        key,
        attempt(() => files.watch(folder, listener)),
      );
    },
    unwatch(inbox: Inbox, key: number): void {
      inbox.stops.get(key)?.();
      inbox.stops.delete(key);
    },
    wake: (inbox: Inbox) => inbox.wake?.(),
    async nextChanges(inbox: Inbox): Promise<string[]> {
      if (inbox.changes.length === 0) await new Promise<void>((wake) => Object.assign(inbox, { wake }));
      return inbox.changes.splice(0);
    },
  };
}
