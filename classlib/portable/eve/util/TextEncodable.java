package eve.util;

/** Encodes its own state as text. */
public interface TextEncodable {
  String textEncode();
  void textDecode(String text);
}
