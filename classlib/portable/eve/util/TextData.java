package eve.util;

/** Holds a text in whichever form it came, so that a method can take any without a copy. One field at most is set. */
public class TextData {

  public ArraySection arraySection;
  public CharArray charArray;
  public char[] chars;
  public String string;
  public SubString subString;

  /** False if the object is none of these. */
  public boolean set(Object text) {
    string = text instanceof String ? (String) text : null;
    chars = text instanceof char[] ? (char[]) text : null;
    charArray = text instanceof CharArray ? (CharArray) text : null;
    subString = text instanceof SubString ? (SubString) text : null;
    arraySection = text instanceof ArraySection ? (ArraySection) text : null;
    return string != null || chars != null || charArray != null || subString != null || arraySection != null;
  }
}
