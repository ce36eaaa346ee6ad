package java.nio.charset;

import evemaker.internal.charset.BuiltInCharset;
import evemaker.internal.charset.Text;
import evemaker.internal.charset.Utf8Charset;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** A named mapping between characters and bytes. */
public abstract class Charset implements Comparable<Charset> {

  private final String name;
  private final String[] aliases;

  protected Charset(String name, String[] aliases) {
    this.name = name;
    this.aliases = aliases;
  }

  private static Charset find(String name) {
    if (name == null) throw new IllegalArgumentException("Null charset name");
    if (name.equals("UTF-8")) return Utf8Charset.INSTANCE;
    Charset found = BuiltInCharset.find(name);
    if (found != null) return found;
    if (!isLegalName(name)) throw new IllegalCharsetNameException(name);
    return BuiltInCharset.findFurther(name);
  }

  private static boolean isLegalName(String name) {
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (c > 'z' || (!Character.isLetterOrDigit(c) && (i == 0 || "-+:_.".indexOf(c) < 0))) return false;
    }
    return !name.isEmpty();
  }

  public static boolean isSupported(String name) {
    return find(name) != null;
  }

  public static Charset forName(String name) {
    Charset found = find(name);
    if (found == null) throw new UnsupportedCharsetException(name);
    return found;
  }

  public static Charset forName(String name, Charset fallback) {
    Charset found = name == null || isLegalName(name) ? find(name) : null;
    return found == null ? fallback : found;
  }

  public static SortedMap<String, Charset> availableCharsets() {
    SortedMap<String, Charset> all = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (Charset charset : BuiltInCharset.all()) all.putIfAbsent(charset.name, charset);
    return Collections.unmodifiableSortedMap(all);
  }

  public static Charset defaultCharset() {
    return Text.givenDefault == null ? Utf8Charset.INSTANCE : Text.givenDefault;
  }

  public final String name() {
    return name;
  }

  public final Set<String> aliases() {
    String[] names = this instanceof BuiltInCharset ? ((BuiltInCharset) this).aliasNames() : aliases;
    return Collections.unmodifiableSet(names == null ? new HashSet<String>() : new HashSet<>(Arrays.asList(names)));
  }

  public String displayName() {
    return name;
  }

  public String displayName(Locale locale) {
    return name;
  }

  public final boolean isRegistered() {
    return !name.startsWith("x-") && !name.startsWith("X-");
  }

  public abstract boolean contains(Charset other);

  public abstract CharsetDecoder newDecoder();

  public abstract CharsetEncoder newEncoder();

  public boolean canEncode() {
    return true;
  }

  public final CharBuffer decode(ByteBuffer bytes) {
    try {
      return Text.lenientDecoder(this).decode(bytes);
    } catch (CharacterCodingException e) {
      throw new Error(e);
    }
  }

  public final ByteBuffer encode(CharBuffer chars) {
    try {
      return Text.lenientEncoder(this).encode(chars);
    } catch (CharacterCodingException e) {
      throw new Error(e);
    }
  }

  public final ByteBuffer encode(String text) {
    return encode(CharBuffer.wrap(text));
  }

  public final int compareTo(Charset other) {
    return name.compareToIgnoreCase(other.name);
  }

  public final int hashCode() {
    return name.hashCode();
  }

  public final boolean equals(Object other) {
    return other instanceof Charset && name.equals(((Charset) other).name);
  }

  public final String toString() {
    return name;
  }
}
