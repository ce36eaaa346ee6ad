/** Whether a name, joined to a folder on any system, is a path inside that folder. */
export function staysInFolder(name: string): boolean {
  return !/[\\\0]|(^|\/)(\.{0,2}(\/|$)|.:)/.test(name);
}
