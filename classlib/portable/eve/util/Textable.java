package eve.util;

/** Has a text. */
public interface Textable {
  String getText();
  void setText(String text);
}
