import { type MemoryFiles, makeFolders, readWholeFile, writeWholeFile } from "../../src/host/browser/memory-files.ts";
import { button, create, sizeText } from "./elements.ts";
import { chosenUploads, droppedUploads, type Upload } from "./uploads.ts";

const DRAW_DELAY_MS = 100;
const ROWS_AT_A_TIME = 500;

/** Lets the visitor browse, add, save and delete the program's files. Nothing is lost without a question. */
export class FilePanel {
  private readonly place = create("nav", { className: "row", ariaLabel: "Folder" });
  private readonly list = create("ul", { id: "file-list" });
  private readonly question = create("div", {
    id: "file-question",
    className: "row",
    role: "alertdialog",
    hidden: true,
  });
  private folder: string;
  private rowCount = ROWS_AT_A_TIME;
  /** By what each shows. A row that stays the same stays the same element, and so keeps the focus. */
  private rows = new Map<string, HTMLElement>();
  private isStale = false;
  private answer: ((choice: string | undefined) => void) | undefined;

  constructor(
    private readonly files: MemoryFiles,
    private readonly panel: HTMLDetailsElement,
  ) {
    this.folder = files.workingDirectory;
    const pickers = [
      create("input", { id: "add-files", multiple: true }),
      create("input", { id: "add-folder", webkitdirectory: true }),
    ];
    for (const picker of pickers) {
      picker.type = "file";
      picker.onchange = () => {
        void this.guarded(this.add(chosenUploads(picker)));
        picker.value = "";
      };
    }
    const actions = create(
      "div",
      { className: "row" },
      button("Add files", () => pickers[0].click()),
      button("Add a folder", () => pickers[1].click()),
      button("New folder", () => this.guarded(this.newFolder())),
      create("small", {}, "or drop them here"),
      ...pickers,
    );
    panel.append(create("summary", {}, "Files"), this.place, this.list, this.question, actions);
    this.acceptDrops();
    this.show(this.folder);
  }

  noteChange(): void {
    if (!this.isStale) setTimeout(() => this.draw(), DRAW_DELAY_MS);
    this.isStale = true;
  }

  private show(folder: string): void {
    this.folder = folder;
    this.rowCount = ROWS_AT_A_TIME;
    const steps = folder.split("/").slice(1).filter(Boolean);
    const link = (name: string, depth: number): HTMLElement =>
      Object.assign(
        button(name, () => this.show(`/${steps.slice(0, depth).join("/")}`)),
        { className: "link" },
      );
    this.place.replaceChildren(link("/", 0), ...steps.map((name, index) => link(`${name}/`, index + 1)));
    this.draw();
  }

  private draw(): void {
    this.isStale = false;
    const { files, folder, list } = this;
    if (files.status(folder)?.kind !== "directory") {
      this.show(files.absolute(`${folder}/..`));
      return;
    }
    const entries = files
      .list(folder)
      .map((name) => ({ name, path: files.absolute(`${folder}/${name}`), ...files.status(`${folder}/${name}`) }));
    const order = new Intl.Collator("en", { numeric: true });
    entries.sort((a, b) => Number(a.kind === "file") - Number(b.kind === "file") || order.compare(a.name, b.name));
    const rows = new Map<string, HTMLElement>();
    for (const { name, path, kind, size = 0 } of entries.slice(0, this.rowCount)) {
      const key = `${kind} ${sizeText(size)} ${path}`;
      rows.set(
        key,
        this.rows.get(key) ?? (kind === "file" ? this.fileRow(name, path, size) : this.folderRow(name, path)),
      );
    }
    const rest = entries.length - rows.size;
    if (rest > 0)
      rows.set(
        "",
        create(
          "li",
          {},
          button(`Show more (${rest})`, () => this.showMore()),
        ),
      );
    if (entries.length === 0) rows.set("", create("li", {}, "This folder is empty."));
    for (const [key, row] of this.rows) if (rows.get(key) !== row) row.remove();
    [...rows.values()].forEach((row, index) => {
      if (list.children[index] !== row) list.insertBefore(row, list.children[index] ?? null);
    });
    this.rows = rows;
  }

  private showMore(): void {
    this.rowCount += ROWS_AT_A_TIME;
    this.draw();
  }

  private fileRow(name: string, path: string, size: number): HTMLElement {
    const link = create("a", { href: "#", download: name }, name);
    link.onclick = () => {
      URL.revokeObjectURL(link.href);
      link.href = URL.createObjectURL(new Blob([readWholeFile(this.files, path) ?? ""]));
    };
    return create("li", {}, link, create("small", {}, sizeText(size)), this.deleteButton(name, path));
  }

  private folderRow(name: string, path: string): HTMLElement {
    const link = Object.assign(
      button(`${name}/`, () => this.show(path)),
      { className: "link" },
    );
    const isNeeded = path === this.files.workingDirectory || path === this.files.temporaryDirectory;
    return create("li", {}, link, ...(isNeeded ? [] : [this.deleteButton(name, path)]));
  }

  private deleteButton(name: string, path: string): HTMLElement {
    return Object.assign(
      button("Delete", () => this.guarded(this.delete(name, path))),
      { ariaLabel: `Delete ${name}` },
    );
  }

  private async delete(name: string, path: string): Promise<void> {
    const count = this.files.below(path).length;
    const within = count === 0 ? "" : ` and the ${count === 1 ? "item" : `${count} items`} in it`;
    if ((await this.ask(`Delete "${name}"${within}?`, ["Keep", "Yes, delete"])) !== "Yes, delete") return;
    for (const each of [path, ...this.files.below(path)].sort().reverse())
      if (this.files.status(each)) void this.files.remove(each);
  }

  private async newFolder(): Promise<void> {
    const name = create("input", { ariaLabel: "Name of the new folder" });
    if ((await this.ask("Name:", ["Cancel", "Create"], name)) !== "Create" || !name.value.trim()) return;
    makeFolders(this.files, `${this.folder}/${name.value.trim()}`);
  }

  private async add(given: Upload[] | Promise<Upload[]>): Promise<void> {
    const { files, folder } = this;
    let uploads = (await given).map(({ path, file }) => ({ name: path, path: `${folder}/${path}`, file }));
    const taken = uploads.filter(({ path, file }) => file && files.status(path));
    if (taken.length > 0) {
      const others = taken.length > 1 ? ` and ${taken.length - 1} more are` : " is";
      const choice = await this.ask(`"${taken[0].name}"${others} already there.`, ["Cancel", "Skip", "Replace"]);
      if (choice === "Skip") uploads = uploads.filter((upload) => !taken.includes(upload));
      else if (choice !== "Replace") return;
    }
    for (const { path, file } of uploads) {
      // What cannot be kept has a notice of its own.
      if (file) void writeWholeFile(files, path, new Uint8Array(await file.arrayBuffer()));
      else makeFolders(files, path);
    }
  }

  private acceptDrops(): void {
    const { panel } = this;
    panel.ondragover = (event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      Object.assign(panel, { open: true, className: "dropping" });
    };
    panel.ondragleave = () => panel.classList.remove("dropping");
    panel.ondrop = (event) => {
      event.preventDefault();
      panel.classList.remove("dropping");
      if (event.dataTransfer) void this.guarded(this.add(droppedUploads(event.dataTransfer)));
    };
  }

  /** The first choice is the safe one. A newer question takes this one's place, which then has no answer. */
  private ask(text: string, choices: readonly string[], field?: HTMLInputElement): Promise<string | undefined> {
    this.answer?.(undefined);
    const { question } = this;
    return new Promise((resolve) => {
      const answer = (choice: string | undefined): void => {
        question.hidden = true;
        resolve(choice);
      };
      this.answer = answer;
      const buttons = choices.map((choice) => create("button", { type: "button" }, choice));
      // The second click of a double click is no answer, wherever the question has come to lie.
      for (const each of buttons) each.onclick = ({ detail }) => detail < 2 && answer(each.textContent ?? "");
      question.replaceChildren(create("span", {}, text), ...(field ? [field] : []), ...buttons);
      question.onkeydown = ({ key, target }) => {
        if (key === "Escape") answer(undefined);
        else if (key === "Enter" && target === field) answer(choices.at(-1));
      };
      Object.assign(question, { hidden: false, ariaLabel: text });
      this.panel.open = true;
      (field ?? buttons[0]).focus({ preventScroll: true });
    });
  }

  private async guarded(work: Promise<void>): Promise<void> {
    const REASONS: Record<string, string | undefined> = {
      EISDIR: "A folder has that name.",
      ENOTDIR: "A file has the name of that folder.",
      EACCES: "The file is read-only.",
      ENOSPC: "The file is too large.",
    };
    await work.catch(({ code, message }) => this.ask(`That could not be done. ${REASONS[code] ?? message}`, ["OK"]));
  }
}
