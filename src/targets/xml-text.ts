/** For an element or a quoted attribute. XML has no way to write most control characters, so they become spaces. */
export function xmlText(text: string): string {
  return text.replace(/(?![\t\n])[\p{Cc}\ufffe\uffff]/gu, " ").replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);
}
