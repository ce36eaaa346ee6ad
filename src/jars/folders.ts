/** The names in order, each after those of its folders that have not come yet. A folder's name ends in `/`. */
export function* withFolders(names: Iterable<string>): Generator<string> {
  const seen = new Set<string>();
  for (const name of names) {
    for (let slash = name.indexOf("/"); slash >= 0; slash = name.indexOf("/", slash + 1)) {
      const folder = name.slice(0, slash + 1);
      if (!seen.has(folder) && seen.add(folder)) yield folder;
    }
    yield name;
  }
}
