import type { MemoryFiles } from "../../src/host/browser/memory-files.ts";
import { create, element } from "./elements.ts";

const DRAW_DELAY_MS = 100;
const MAX_LISTED = 500;
const REPLACE = { read: false, write: true, create: true, exclusive: false, truncate: true, append: false };

/** Lets the user add, save and delete the program's files. Returns what to call when they change. */
export function showFilePanel(files: MemoryFiles, onFailure: (error: unknown) => void): () => void {
  const picker = element<HTMLInputElement>("add-files");
  picker.onchange = async () => {
    try {
      for (const chosen of picker.files ?? []) {
        const bytes = new Uint8Array(await chosen.arrayBuffer());
        files.open(chosen.name, REPLACE).write(bytes, 0);
      }
    } catch (error) {
      onFailure(error);
    }
    picker.value = "";
  };
  let isStale = false;
  const draw = (): void => {
    isStale = false;
    const paths = [...files.nodes].flatMap(([path, { isDirectory }]) => (isDirectory ? [] : path)).sort();
    element("file-list").replaceChildren(...paths.slice(0, MAX_LISTED).map((path) => row(files, path)));
  };
  draw();
  return () => {
    if (!isStale) setTimeout(draw, DRAW_DELAY_MS);
    isStale = true;
  };
}

function row(files: MemoryFiles, path: string): HTMLElement {
  const home = `${files.workingDirectory}/`;
  const textContent = path.startsWith(home) ? path.slice(home.length) : path;
  const link = create("a", { textContent, href: "#", download: path.slice(path.lastIndexOf("/") + 1) });
  link.onclick = () => {
    const node = files.nodes.get(path);
    URL.revokeObjectURL(link.href);
    link.href = URL.createObjectURL(new Blob(node ? [node.bytes.slice(0, node.size)] : []));
  };
  const item = create("li", {});
  const onclick = (): unknown => files.status(path) && files.remove(path);
  item.append(link, create("button", { type: "button", textContent: "Delete", onclick }));
  return item;
}
