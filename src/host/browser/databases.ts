export function resultOf<T>(request: IDBRequest<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/**
 * Waits until no other page holds the name, and then holds it for as long as the connection is open. A database can take
 * a new version only when it has no connections. Web Locks would do the same, but a page served by plain HTTP has none.
 */
export async function holdName(name: string): Promise<IDBDatabase> {
  for (;;) {
    const present = await resultOf(indexedDB.open(name));
    present.close();
    const request = indexedDB.open(name, present.version + 1);
    let isFirst = false;
    request.onupgradeneeded = () => {
      isFirst = true;
    };
    try {
      const connection = await resultOf(request);
      if (isFirst) return connection;
      connection.close();
    } catch (error) {
      // Another page that waited has had its turn since.
      if ((error as DOMException).name !== "VersionError") throw error;
    }
  }
}
