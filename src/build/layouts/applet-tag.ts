// Finds applets in a page, as forgivingly as the browsers that ran them.

const COMMENT_OR_TAG =
  /<!--(?!\s*\[if)[\s\S]*?-->|<(\/?)([a-z]\w*)((?:[^>=]|=\s*"[^"]*"|=\s*'[^']*'|=(?!\s*["']))*)>/gi;
const ATTRIBUTE = /([^\s=/"']+)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"']*))/g;
const HOLDERS = ["applet", "object", "embed"];

/** HTML 4's names for the characters from U+00A0 on. */
const LATIN_1 = `nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg plusmn sup2 sup3 acute
  micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil
  Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute
  Ucirc Uuml Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave iacute
  icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml`;
const NAMED_CHARACTERS = new Map([
  ...Object.entries({
    amp: "&",
    lt: "<",
    gt: ">",
    quot: '"',
    apos: "'",
    euro: "€",
    ndash: "–",
    mdash: "—",
    hellip: "…",
  }),
  ...LATIN_1.split(/\s+/).map((name, index) => [name, String.fromCharCode(0xa0 + index)] as const),
]);

/** For each applet, its attributes and parameters by their names in lower case. */
export function appletsIn(html: string): Map<string, string>[] {
  const found: Map<string, string>[] = [];
  let open: Map<string, string> | undefined;
  for (const [, closes, tag = "", rest = ""] of html.matchAll(COMMENT_OR_TAG)) {
    const name = tag.toLowerCase();
    const attributes = attributesOf(rest);
    if (HOLDERS.includes(name)) {
      const holder = closes ? undefined : attributes;
      if (holder) found.push(holder);
      // An embed has no parameters, and may stand among those of an object.
      if (name !== "embed") open = holder;
    } else if (name === "param" && attributes.has("name")) {
      open?.set(`${attributes.get("name")}`.trim().toLowerCase(), attributes.get("value") ?? "");
    }
  }
  return found.map(withPlainNames).filter((applet) => applet.get("code"));
}

/** The Java Plug-in's spellings, and `classid="java:Name.class"`. */
function withPlainNames(applet: Map<string, string>): Map<string, string> {
  for (const name of ["code", "codebase", "archive"]) {
    const value = applet.get(`java_${name}`);
    if (value !== undefined) applet.set(name, value);
  }
  const code = /^java:(.+)/i.exec(applet.get("classid") ?? "")?.[1];
  return code && !applet.has("code") ? applet.set("code", code) : applet;
}

function attributesOf(text: string): Map<string, string> {
  const pairs = [...text.matchAll(ATTRIBUTE)].map(
    ([, name, double, single, bare]) => [name.toLowerCase(), decoded(double ?? single ?? bare)] as const,
  );
  return new Map(pairs);
}

function decoded(text: string): string {
  return text.replace(/\r\n?/g, "\n").replace(/&(?:#(\d+|x[\da-f]+);?|(\w+);)/gi, (whole, number, name) => {
    if (name) return NAMED_CHARACTERS.get(name) ?? whole;
    const code = Number(`0${number}`);
    return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : whole;
  });
}
