package eve.util;

import eve.sys.Cache;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Vector;

/** A list of texts that can be had as strings or as sub-strings. */
public class StringList {

  public int expandSize = 10;
  private final ArrayList<String> texts = new ArrayList<>();

  public StringList() {}

  public StringList(String text) {
    add(text);
  }

  public StringList(String text, char separator) {
    split(text, separator);
  }

  public static StringList getCached() {
    return new StringList();
  }

  public void cached() {
    clear();
  }

  public String add(String text) {
    if (texts.isEmpty()) texts.ensureCapacity(expandSize);
    texts.add(text);
    return text;
  }

  public CharArray add(CharArray text) {
    add(text.toString());
    return text;
  }

  public SubString add(SubString text) {
    add(text.toString());
    return text;
  }

  public char[] add(char[] chars) {
    return add(chars, 0, chars.length);
  }

  public char[] add(char[] chars, int start, int length) {
    add(new String(chars, start, length));
    return chars;
  }

  public void addNull() {
    texts.add(null);
  }

  public boolean tryAdd(Object text) {
    if (text instanceof String[] || text instanceof SubString[] || text instanceof CharArray[]) {
      for (Object each : (Object[]) text) add(each == null ? null : each.toString());
    } else if (text instanceof char[]) {
      add((char[]) text);
    } else if (text instanceof String || text instanceof SubString || text instanceof CharArray) {
      add(text.toString());
    } else {
      return false;
    }
    return true;
  }

  public StringList split(String text, char separator) {
    texts.clear();
    Collections.addAll(texts, mString.split(text, separator));
    return this;
  }

  public StringList split(String text, int start, int length, char separator) {
    return split(text.substring(start, start + length), separator);
  }

  public StringList split(char[] chars, int start, int length, char separator) {
    return split(new String(chars, start, length), separator);
  }

  public int size() {
    return texts.size();
  }

  public StringList clear() {
    texts.clear();
    return this;
  }

  public StringList zero() {
    return clear();
  }

  public SubString get(int index, SubString destination) {
    return (destination == null ? new SubString() : destination).set(index < size() ? texts.get(index) : "");
  }

  public boolean stringsAreBest() {
    return true;
  }

  public Object[] toBestText() {
    return toStringArray();
  }

  public String[] toStringArray() {
    return texts.toArray(new String[0]);
  }

  public String[] toTempStringArray(boolean exactSize) {
    return toStringArray();
  }

  public SubString[] toSubStringArray() {
    SubString[] parts = new SubString[size()];
    for (int i = 0; i < parts.length; i++) parts[i] = get(i, null);
    return parts;
  }

  public SubString[] toTempSubStringArray(boolean exactSize) {
    return toSubStringArray();
  }

  public Vector toStrings(Vector destination) {
    return mVector.addAll(destination, toStringArray());
  }

  public Vector toSubStrings(Vector destination) {
    return mVector.addAll(destination, toSubStringArray());
  }

  public Vector toTempStrings() {
    return toStrings(null);
  }

  public Vector toTempSubStrings() {
    return toSubStrings(null);
  }

  public void ensureCapacity(int capacity) {
    texts.ensureCapacity(capacity);
  }

  public StringList cache() {
    return (StringList) Cache.put(this);
  }

  /** This and the next store at most that many of the first texts, from an index on. */
  public String[] toStringArray(String[] destination, int at, int count) {
    if (destination == null) destination = new String[at + Math.min(count, size())];
    for (int i = 0; i < Math.min(count, size()); i++) destination[at + i] = texts.get(i);
    return destination;
  }

  public SubString[] toSubStringArray(SubString[] destination, int at, int count) {
    if (destination == null) destination = new SubString[at + Math.min(count, size())];
    for (int i = 0; i < Math.min(count, size()); i++) destination[at + i] = get(i, destination[at + i]);
    return destination;
  }
}
