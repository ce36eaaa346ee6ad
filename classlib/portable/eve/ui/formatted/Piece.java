package eve.ui.formatted;

import eve.data.PropertyList;
import eve.fx.Font;
import eve.fx.IImage;
import eve.fx.Rect;

/** A word, image, line break, rule, anchor or mark of a table on a page, and its place once it is laid out. */
final class Piece {

  static final int WORD = 0;
  static final int IMAGE = 1;
  static final int BREAK = 2;
  static final int RULE = 3;
  static final int ANCHOR = 4;
  // A table is its start, then a ROW before each row and a CELL before the pieces of each cell, and then its end.
  static final int TABLE = 5;
  static final int ROW = 6;
  static final int CELL = 7;
  static final int TABLE_END = 8;
  final int kind;
  final String text;
  final TextFormatter look;
  final Rect place = new Rect();
  IImage image;
  Font font;
  /** Those of the tag, for the marks of a table. */
  PropertyList attributes;
  boolean hasBorder;
  /** The mark that starts the row of a cell. */
  Piece row;

  Piece(int kind, String text, TextFormatter look) {
    this.kind = kind;
    this.text = text;
    this.look = look;
  }

  String attribute(String name) {
    return attributes.getString(name, "").trim().toLowerCase();
  }

  /** A cell takes from its row what it does not say itself. */
  String inherited(String name) {
    return attribute(name).isEmpty() ? row.attribute(name) : attribute(name);
  }

  /** The number that an attribute starts with. */
  int number(String name, int fallback) {
    String value = attribute(name);
    int digits = 0;
    while (digits < Math.min(4, value.length()) && value.charAt(digits) >= '0' && value.charAt(digits) <= '9') digits++;
    return digits == 0 ? fallback : Integer.parseInt(value.substring(0, digits));
  }

  /** The width that the tag asks for, in pixels or as a part of the room; or 0. */
  int widthIn(int room) {
    return attribute("width").endsWith("%") ? (room * Math.min(100, number("width", 0))) / 100 : number("width", 0);
  }
}
