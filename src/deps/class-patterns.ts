export function internalName(className: string): string {
  return className.replaceAll(".", "/");
}

/** Of an internal name. Empty for the unnamed package. */
export function packageOf(name: string): string {
  return name.slice(0, Math.max(0, name.lastIndexOf("/")));
}

/** In a pattern, `*` stands for any text. The test takes dotted and internal names. */
export function classMatcher(patterns: readonly string[]): (name: string) => boolean {
  const expressions = patterns.map((pattern) => {
    const parts = internalName(pattern).split(/\*+/);
    return new RegExp(`^${parts.map((part) => part.replace(/[^\w/]/g, "\\$&")).join(".*")}$`);
  });
  return (name) => expressions.some((expression) => expression.test(internalName(name)));
}
