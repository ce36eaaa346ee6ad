const STRING = /"[^"\\\r\n]*(?:\\.[^"\\\r\n]*)*"?/.source;
// An unclosed comment matches too, or the search would start again at each of its characters.
const STRING_OR_COMMENT = new RegExp(`${STRING}|//[^\\r\\n]*|/\\*[^]*?(?:\\*/|$)`, "g");
const STRING_OR_COMMA = new RegExp(`${STRING}|[[{,]\\s*,|,(?=\\s*[\\]}])`, "g");

const isComment = (token: string): boolean => /^\/(\/|\*.*\*\/$)/s.test(token);

export function looksLikeJson(text: string): boolean {
  return /^\s*(\{|\/[/*])/.test(text);
}

export function commentsIn(text: string): string[] {
  return (text.match(STRING_OR_COMMENT) ?? []).filter(isComment);
}

/** Puts spaces for comments and for commas after a last item, so that an error's line and column stay right. */
export function asPlainJson(text: string): string {
  return text
    .replace(STRING_OR_COMMENT, (token) => (isComment(token) ? token.replace(/[^\r\n]/g, " ") : token))
    .replace(STRING_OR_COMMA, (token) => (token === "," ? " " : token));
}
