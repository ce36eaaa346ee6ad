package eve.ui.formatted;

import eve.fx.Font;
import eve.fx.IImage;
import eve.fx.Rect;

/** A word, image, line break, rule or anchor of a page, and its place once it is laid out. */
final class Piece {

  static final int WORD = 0;
  static final int IMAGE = 1;
  static final int BREAK = 2;
  static final int RULE = 3;
  static final int ANCHOR = 4;
  final int kind;
  final String text;
  final TextFormatter look;
  final Rect place = new Rect();
  IImage image;
  Font font;

  Piece(int kind, String text, TextFormatter look) {
    this.kind = kind;
    this.text = text;
    this.look = look;
  }
}
