/**
 * Word characters that stand for the text, the same in every run, so that generated code can be kept.
 * They hold 64 bits, which no two names of one program share by chance.
 */
export function stableKey(text: string): string {
  let first = 0x2545f491;
  let second = text.length;
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    first = Math.imul(first ^ unit, 0x01000193);
    second = Math.imul(second + unit, 0x5bd1e995) ^ (first >>> 15);
  }
  return `${(first >>> 0).toString(36)}_${(second >>> 0).toString(36)}`;
}
