export const MANIFEST_ENTRY = "META-INF/MANIFEST.MF";

/** The lines of each section, the main one first. A line that starts with a space continues the one before. */
export function manifestSections(bytes: Uint8Array | undefined): string[][] {
  // Joined before decoding, since a line may end in the middle of a character.
  const whole: number[] = [];
  for (let at = 0; bytes && at < bytes.length; at++) {
    if (bytes[at] === 0x0d && bytes[at + 1] === 0x0a) continue;
    const endsLine = bytes[at] === 0x0a || bytes[at] === 0x0d;
    if (endsLine && bytes[at + 1] === 0x20) at++;
    else whole.push(endsLine ? 0x0a : bytes[at]);
  }
  const sections = new TextDecoder().decode(Uint8Array.from(whole)).split(/\n\n+/);
  return sections.map((section) => section.split("\n").filter((line) => /^\w[\w-]{0,69}:/.test(line)));
}

/** Undefined if it is absent or empty. */
export function attributeIn(section: readonly string[] | undefined, name: string): string | undefined {
  const start = `${name.toLowerCase()}:`;
  return (
    section
      ?.findLast((line) => line.toLowerCase().startsWith(start))
      ?.slice(start.length)
      .trim() || undefined
  );
}

export function mainAttribute(manifest: Uint8Array | undefined, name: string): string | undefined {
  return attributeIn(manifestSections(manifest)[0], name);
}

/** The options that do for `java -cp` what the manifest does for `java -jar`. */
export function manifestOptions(manifest: Uint8Array | undefined): string[] {
  return ["Add-Opens", "Add-Exports"].flatMap((name) => {
    const packages = mainAttribute(manifest, name)?.split(/\s+/) ?? [];
    return packages
      .filter((each) => /^[\w.]+\/[\w.]+$/.test(each))
      .map((each) => `--${name.toLowerCase()}=${each}=ALL-UNNAMED`);
  });
}
