import type { FileSystem } from "../../vm/host/files.ts";

const CREATE = { read: false, write: true, create: true, exclusive: true, truncate: false, append: false };

/**
 * Copies dropped files into the program's own, since a page may not read the user's disk, and returns their paths.
 * Each drop has a folder of its own, so that it replaces nothing. What cannot be read, such as a folder, is left out.
 */
export async function storeDroppedFiles(dropped: readonly File[], files: FileSystem): Promise<string[]> {
  const contents = await Promise.all(dropped.map((file) => file.arrayBuffer().catch(() => undefined)));
  let number = 1;
  while (files.status(`${files.temporaryDirectory}/dropped-${number}`, false)) number++;
  const folder = `${files.temporaryDirectory}/dropped-${number}`;
  void files.makeDirectory(folder);
  return dropped.flatMap(({ name }, index) => {
    const [content, path] = [contents[index], `${folder}/${name}`];
    if (!content || files.status(path, false)) return [];
    const file = files.open(path, CREATE);
    file.write(new Uint8Array(content), 0);
    file.close();
    return path;
  });
}
