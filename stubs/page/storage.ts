// Gives a program its files from earlier visits, and tells the visitor when they cannot be kept.

import { holdName } from "../../src/host/browser/databases.ts";
import type { MemoryFiles } from "../../src/host/browser/memory-files.ts";
import { isFull, openStorage, StoredFiles } from "../../src/host/browser/stored-files.ts";
import { button } from "./elements.ts";
import type { View } from "./view.ts";

/** After a reload, the page before may take a moment to let go. */
const PATIENCE_MS = 400;
const NAMES_SHOWN = 5;

export interface Storage {
  stored: StoredFiles;
  /** From now on, a page that asks for the files gets them. */
  offerToOthers(): void;
}

/** Undefined if the visitor chose to go on without the files that another page is using. */
export async function takeStorage(
  files: MemoryFiles,
  name: string,
  view: View,
  signal: AbortSignal,
): Promise<Storage | undefined> {
  let hold: IDBDatabase | undefined;
  let database: IDBDatabase | undefined;
  try {
    hold = await holdOrGiveUp(name, view, signal);
    if (!hold) return undefined;
    database = await openStorage(files, name);
  } catch {
    // Storage is off in some private windows and frames. The visitor hears of it once a file is not kept.
  }
  let notice: HTMLElement | undefined;
  let refusal = "This browser does not let the page store files.";
  const stored: StoredFiles = new StoredFiles(files, database, () => {
    notice?.remove();
    const paths = [...stored.failures.keys()].filter((path) => !files.nodes.get(path)?.isDirectory);
    if (paths.length === 0) return;
    const names = paths.slice(0, NAMES_SHOWN).map((path) => `"${path.replace(`${files.workingDirectory}/`, "")}"`);
    const more = paths.length > NAMES_SHOWN ? ` and ${paths.length - NAMES_SHOWN} more` : "";
    const cause = isFull(stored.failures.get(paths[0]))
      ? "The browser's storage is full. Delete something under Files."
      : refusal;
    notice = view.addNotice(
      `Not saved: ${names.join(", ")}${more}. ${cause} What is not saved can be downloaded under Files until you leave this page.`,
    );
  });
  const letGo = (): void => {
    refusal = "The program has been opened in another tab or place.";
    stored.close();
    hold?.close();
  };
  let isWanted = false;
  hold?.addEventListener("versionchange", () => {
    isWanted = true;
  });
  addEventListener("pagehide", () => void stored.settle(), { signal });
  return {
    stored,
    offerToOthers() {
      if (isWanted || signal.aborted) letGo();
      hold?.addEventListener("versionchange", () => Promise.resolve(stored.settle()).then(letGo));
    },
  };
}

/** Two copies of a program would each write over what the other had saved. */
async function holdOrGiveUp(name: string, view: View, signal: AbortSignal): Promise<IDBDatabase | undefined> {
  const holding = holdName(`${name}:in-use`);
  let notice: HTMLElement | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const givenUp = new Promise<undefined>((resolve) => {
    signal.addEventListener("abort", () => resolve(undefined));
    timer = setTimeout(() => {
      const why =
        "This program is already running in another tab or place, which has its files. It will start here when that one ends or is closed. ";
      notice = view.addNotice(
        why,
        button("Run here without the files", () => resolve(undefined)),
      );
    }, PATIENCE_MS);
  });
  try {
    const hold = await Promise.race([holding, givenUp]);
    if (hold) return hold;
    holding.then(
      (late) => late.close(),
      () => undefined,
    );
    view.addNotice("Nothing that this program saves here is kept.");
    return undefined;
  } finally {
    clearTimeout(timer);
    notice?.remove();
  }
}
