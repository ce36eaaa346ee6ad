package eve.util;

import eve.sys.Cache;

/** A copy of a text that can be changed. */
public class StringModifier extends CharArray {

  public int originalLength;

  public static StringModifier getCached() {
    return new StringModifier();
  }

  public StringModifier cache() {
    return (StringModifier) Cache.put(this);
  }

  public StringModifier set(char[] chars, int start, int count) {
    clear().append(chars, start, count);
    originalLength = count;
    return this;
  }

  public StringModifier set(char[] chars) {
    return set(chars, 0, chars.length);
  }

  public StringModifier set(String text) {
    return set(text.toCharArray());
  }

  public StringModifier set(CharArray text) {
    return set(text.data, 0, text.length);
  }

  public StringModifier set(SubString text) {
    return set(text.data, text.start, text.length);
  }
}
