package java.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Unicode's rules for plurals, such as "one:i = 1 and v = 0;few:n % 10 = 2..4", applied to whole numbers. */
final class PluralRules {

  private static final Pattern RELATION = Pattern.compile(
    "\\s*([nivwftec])\\s*(?:%\\s*(\\d+))?\\s*(!?=)\\s*([\\d.,\\s]+)"
  );

  private PluralRules() {}

  /** Looks at every rule, so that it also checks them. */
  static String select(String rules, long number) {
    String chosen = null;
    for (String rule : rules.isEmpty() ? new String[0] : rules.split(";")) {
      String[] parts = rule.split(":");
      if (parts.length != 2 || !parts[0].trim().matches("zero|one|two|few|many")) throw invalid();
      for (String alternative : parts[1].split(" or ")) {
        boolean all = true;
        for (String relation : alternative.split(" and ")) all &= holds(relation, number);
        if (all && chosen == null) chosen = parts[0].trim();
      }
    }
    return chosen == null ? "other" : chosen;
  }

  private static boolean holds(String relation, long number) {
    Matcher parts = RELATION.matcher(relation);
    if (!parts.matches()) throw invalid();
    long operand = "ni".contains(parts.group(1)) ? number : 0;
    if (parts.group(2) != null) operand %= Long.parseLong(parts.group(2));
    boolean within = false;
    for (String range : parts.group(4).replace(" ", "").split(",")) {
      String[] ends = range.split("\\.\\.");
      within |= operand >= Long.parseLong(ends[0]) && operand <= Long.parseLong(ends[ends.length - 1]);
    }
    return within == parts.group(3).equals("=");
  }

  private static IllegalArgumentException invalid() {
    return new IllegalArgumentException("Invalid plural rules");
  }
}
