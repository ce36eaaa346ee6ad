package javax.lang.model;

import java.util.List;

/** The versions of the Java language, and its names and keywords. */
public enum SourceVersion {
  RELEASE_0,
  RELEASE_1,
  RELEASE_2,
  RELEASE_3,
  RELEASE_4,
  RELEASE_5,
  RELEASE_6,
  RELEASE_7,
  RELEASE_8,
  RELEASE_9,
  RELEASE_10,
  RELEASE_11,
  RELEASE_12,
  RELEASE_13,
  RELEASE_14,
  RELEASE_15,
  RELEASE_16,
  RELEASE_17;

  private static final List<String> KEYWORDS = List.of(
    (
      "_ abstract assert boolean break byte case catch char class const continue default do double else enum extends " +
      "false final finally float for goto if implements import instanceof int interface long native new null package " +
      "private protected public return short static strictfp super switch synchronized this throw throws transient " +
      "true try void volatile while"
    ).split(" ")
  );

  public static SourceVersion latest() {
    return RELEASE_17;
  }

  public static SourceVersion latestSupported() {
    return latest();
  }

  public static boolean isKeyword(CharSequence word) {
    return KEYWORDS.contains(word.toString());
  }

  public static boolean isIdentifier(CharSequence name) {
    return (
      name.length() > 0 &&
      Character.isJavaIdentifierStart(Character.codePointAt(name, 0)) &&
      name.codePoints().allMatch(Character::isJavaIdentifierPart)
    );
  }

  public static boolean isName(CharSequence name) {
    for (String part : name.toString().split("\\.", -1)) if (!isIdentifier(part) || isKeyword(part)) return false;
    return true;
  }
}
