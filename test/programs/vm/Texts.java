import java.util.*;

/** String, and StringBuilder against a seeded run of edits. */
public class Texts {

  public static void main(String[] args) throws Exception {
    String text = " Grüße, 世界 \uD83D\uDE00 İx\t";
    System.out.println(
      Arrays.toString(text.getBytes("UTF-8")) + text.hashCode() + text.codePointCount(0, text.length())
    );
    System.out.println(
      text.toUpperCase().length() + " " + text.toLowerCase().length() + text.trim().length() + text.strip().length()
    );
    System.out.println(
      text.indexOf(0x1F600) +
        " " +
        text.indexOf(-1) +
        text.lastIndexOf('e', -1) +
        text.indexOf("", 99) +
        text.lastIndexOf("ß")
    );
    System.out.println(
      "abc".compareTo("abd") +
        " " +
        "a".compareToIgnoreCase("BC") +
        "ab".startsWith("", 3) +
        "ab".endsWith("xab") +
        "I".toLowerCase(new Locale("tr")).hashCode()
    );
    System.out.println(
      "a$b".replace("$", "$&") +
        "ab".replace("", "-") +
        "aaa".replace('a', 'b') +
        "xy".repeat(3) +
        String.join("/", "a", null)
    );
    for (String sample : new String[] { "", ",", "a,,b,,", ",a", "a.b|c" }) {
      for (int limit : new int[] { 0, -1, 1, 2 })
        System.out.println(Arrays.toString(sample.split(",", limit)) + sample.split("\\.", limit).length);
    }
    System.out.println(
      "  a\r\n   b\n\n  c\\t\\101 ".stripIndent().translateEscapes().indent(2).indent(-1).lines().toList()
    );

    Random random = new Random(7);
    StringBuilder builder = new StringBuilder();
    int hash = 0;
    for (int step = 0; step < 20_000; step++) {
      int at = random.nextInt(builder.length() + 2) - (step % 97 == 0 ? 1 : 0);
      try {
        switch (random.nextInt(16)) {
          case 0 -> builder.append("x".repeat(random.nextInt(60)));
          case 1 -> builder
            .append(random.nextLong())
            .append(step)
            .append(step % 2 == 0);
          case 2 -> builder.appendCodePoint(0x1F600 + (step % 9));
          case 3 -> builder.insert(at, step);
          case 4 -> builder.delete(at, at + random.nextInt(9));
          case 5 -> builder.replace(at, at + 2, "<>!");
          case 6 -> builder.setCharAt(at, 'S');
          case 7 -> builder.deleteCharAt(at);
          case 8 -> hash += builder.indexOf("x1", at) + builder.lastIndexOf("<", at) + builder.charAt(at);
          case 9 -> hash += builder.substring(at).hashCode();
          case 10 -> builder.setLength(step % 40 == 0 ? 0 : step % 11 == 0 ? at + 5 : builder.length());
          case 11 -> builder.reverse();
          default -> builder.append((char) ('a' + (step % 26)));
        }
      } catch (StringIndexOutOfBoundsException e) {
        hash++;
      }
      hash = hash * 31 + builder.toString().hashCode();
    }
    System.out.println(
      hash +
        " " +
        new StringBuffer("ab")
          .append((String) null)
          .append(new char[] { 'c' })
          .append(1.5f)
          .insert(0, 'z')
          .capacity()
    );
  }
}
