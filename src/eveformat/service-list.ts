// META-INF/services/<interface> names one provider class on each line; `#` starts a comment.

export function isServiceList(name: string): boolean {
  return /^META-INF\/services\/[^/]+$/.test(name);
}

export function serviceProviders(text: string): string[] {
  return text
    .split(/[\r\n]+/)
    .map((line) => line.replace(/#.*/, "").trim())
    .filter((line) => line !== "");
}
