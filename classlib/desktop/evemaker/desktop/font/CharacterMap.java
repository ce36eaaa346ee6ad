package evemaker.desktop.font;

import evemaker.desktop.font.FontFile.Table;

/** A font's table cmap, of which the widest map of Unicode is used. */
final class CharacterMap {

  final boolean isOfSymbols;
  private final Table table;
  private int start;
  private int format = -1;

  CharacterMap(Table table) {
    this.table = table;
    int bestRank = -1;
    for (int at = 4, end = at + 8 * table.u16(2); at < end; at += 8) {
      int platform = table.u16(at);
      int encoding = table.u16(at + 2);
      int offset = table.s32(at + 4);
      int kind = table.u16(offset);
      boolean isUnicode = platform == 0 || (platform == 3 && (encoding == 1 || encoding == 10));
      int rank = isUnicode ? 2 + kind : platform == 3 && encoding == 0 ? 1 : 0;
      if (rank <= bestRank || (kind != 0 && kind != 4 && kind != 6 && kind != 12)) continue;
      bestRank = rank;
      start = offset;
      format = kind;
    }
    isOfSymbols = bestRank == 1;
  }

  int glyphOf(int codePoint) {
    try {
      switch (format) {
        case 0:
          return codePoint < 256 ? table.u8(start + 6 + codePoint) : 0;
        case 4:
          return inSegments(codePoint);
        case 6:
          int index = codePoint - table.u16(start + 6);
          return index >= 0 && index < table.u16(start + 8) ? table.u16(start + 10 + 2 * index) : 0;
        case 12:
          return inGroups(codePoint);
        default:
          return 0;
      }
    } catch (IndexOutOfBoundsException damaged) {
      return 0;
    }
  }

  /** Four lists follow each other: the segments' ends, their starts, what to add, and where their glyphs are listed. */
  private int inSegments(int codePoint) {
    int listSize = table.u16(start + 6);
    for (int end = start + 14; end < start + 14 + listSize; end += 2) {
      if (table.u16(end) < codePoint) continue;
      int first = table.u16(end + 2 + listSize);
      if (first > codePoint) return 0;
      int pointer = end + 2 + 3 * listSize;
      int glyph =
        table.u16(pointer) == 0 ? codePoint : table.u16(pointer + table.u16(pointer) + 2 * (codePoint - first));
      return glyph == 0 ? 0 : (glyph + table.u16(end + 2 + 2 * listSize)) & 0xffff;
    }
    return 0;
  }

  private int inGroups(int codePoint) {
    for (int low = 0, high = table.s32(start + 12); low < high; ) {
      int middle = (low + high) >>> 1;
      int group = start + 16 + 12 * middle;
      if (codePoint < table.s32(group)) high = middle;
      else if (codePoint > table.s32(group + 4)) low = middle + 1;
      else return table.s32(group + 8) + codePoint - table.s32(group);
    }
    return 0;
  }
}
