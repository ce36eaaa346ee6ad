/** Something that the visitor gives, by its path below the folder that it goes to. A folder has no `file`. */
export interface Upload {
  path: string;
  file?: File;
}

export function chosenUploads(picker: HTMLInputElement): Upload[] {
  return Array.from(picker.files ?? [], (file) => ({ path: file.webkitRelativePath || file.name, file }));
}

/** Call it during the event, after which the browser takes the items away. */
export async function droppedUploads({ items }: DataTransfer): Promise<Upload[]> {
  const found = Array.from(items, (item) => item.webkitGetAsEntry() ?? item.getAsFile());
  const uploads = found.map((each) =>
    each instanceof File ? [{ path: each.name, file: each }] : each ? uploadsIn(each) : [],
  );
  return (await Promise.all(uploads)).flat();
}

async function uploadsIn(entry: FileSystemEntry): Promise<Upload[]> {
  const path = entry.fullPath.slice(1);
  if (entry.isFile)
    return [{ path, file: await new Promise((...settle) => (entry as FileSystemFileEntry).file(...settle)) }];
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const uploads: Upload[] = [{ path }];
  // A reader gives a hundred entries at a time.
  for (;;) {
    const entries = await new Promise<FileSystemEntry[]>((...settle) => reader.readEntries(...settle));
    if (entries.length === 0) return uploads;
    for (const each of entries) uploads.push(...(await uploadsIn(each)));
  }
}
