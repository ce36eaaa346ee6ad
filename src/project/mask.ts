// The original's file masks, traps included. They look like globs and are not.

export type NameTest = (name: string) => boolean;

/** One test for each piece between semicolons, for a file's name without its folder. */
export function compileMask(mask: string): NameTest[] {
  return mask === "" ? [] : mask.split(";").map(compilePiece);
}

/** How a piece differs from what its author probably meant. */
export function maskSurprises(mask: string): string[] {
  if (mask === "") return ["An empty mask matches nothing."];
  return [...new Set(mask.split(";").flatMap((piece) => pieceSurprise(piece) ?? []))];
}

function pieceSurprise(piece: string): string | undefined {
  if (piece === "") return 'An empty piece, as after a final ";", matches every file.';
  if (piece === "*") return '"*" matches only names without an extension; "*.*" matches every file.';
  if (piece !== piece.trim()) return `The space in "${piece}" is taken as part of the name.`;
  if (/[\\/]/.test(piece)) return `The folder in "${piece}" is ignored.`;
  if (/,\s*\*/.test(piece)) return `A comma does not separate the masks in "${piece}"; a ";" does.`;
  if (piece.includes("?")) return `The "?" in "${piece}" is an ordinary character.`;
  const effective = splitName(piece).map((part) => part.replace(/\*.*/s, "*"));
  if (effective.join("") === splitName(piece).join("")) return undefined;
  return `Text after a "*" is ignored, so "${piece}" means "${effective.join("").replace(/\.$/, "")}".`;
}

function compilePiece(piece: string): NameTest {
  const bare = piece.replace(/^.*[\\/]/s, "") || "*.*";
  const [stemMatches, extensionMatches] = splitName(lowerAscii(bare)).map(compilePart);
  return (name) => {
    const [stem, extension] = splitName(lowerAscii(name));
    return stemMatches(stem) && extensionMatches(extension);
  };
}

function compilePart(part: string): NameTest {
  const star = part.indexOf("*");
  const start = part.slice(0, star);
  return star < 0 ? (text) => text === part : (text) => text.startsWith(start);
}

function splitName(name: string): [stem: string, extension: string] {
  const dot = name.lastIndexOf(".");
  if (dot < 0) return [name, "."];
  return dot === 0 ? [name, name] : [name.slice(0, dot), name.slice(dot)];
}

function lowerAscii(text: string): string {
  return /[^ -~]/.test(text) ? text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase()) : text.toLowerCase();
}
