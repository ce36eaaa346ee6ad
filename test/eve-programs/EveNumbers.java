import eve.math.*;
import eve.sys.*;
import eve.util.*;
import java.util.*;

/** Numbers as arrays of words, and as the text of a locale. */
public class EveNumbers extends Facts {

  static MPN number(String digits) {
    return new MPN().set(new BigInteger(digits));
  }

  static Object parts(MPN number) {
    return all(Arrays.copyOf(number.words, number.length), number.toString());
  }

  static Object parts(FormattedDecimal number) {
    return all(
      Integer.toHexString(number.formatOptions),
      number.formattedNumber,
      number.integerPart,
      number.fractionalPart,
      number.isNegative
    );
  }

  static void words() {
    for (String digits : mString.split("0|-5|2147483647|4294967295|-4294967297|36893488147419103232"))
      show("number " + digits, () -> {
        MPN n = number(digits);
        ByteArray bytes = new ByteArray();
        n.encodeBytes(bytes);
        return all(
          parts(n),
          bytes,
          n.signum(),
          n.isOdd(),
          n.hasInt(),
          n.hasLong(),
          n.compareTo(7),
          n.compareTo(1L << 33),
          n.equals(-5),
          n.toString(16),
          n.toBigInteger()
        );
      });
    show("too large", () -> number("4294967295").getInt());
    show("in place", () -> {
      MPN n = number("100"),
        q = new MPN(),
        r = new MPN();
      n.multiply(number("-3")).toNegative().shiftLeft(40).shiftRight(3);
      String text = n + " " + n.getLong();
      n.divide(number("1000003"), q, r);
      return all(
        text,
        q,
        r,
        n.mod(number("97")),
        n.modPowPositive(number("5"), number("1009")),
        n,
        MPN.set(n, null),
        parts(new MPN().set(new int[] { 1, 2, 0, 0 }, 1, 3).minimize())
      );
    });
    Random random = new Random(4);
    for (int run = 0; run < 3; run++) {
      int[] x = random.ints(4).toArray(),
        y = random.ints(4).toArray(),
        out = new int[8];
      int word = random.nextInt(),
        bits = 1 + random.nextInt(31);
      show("add", () ->
        all(
          MPN.add_1(out, x, 4, word),
          describe(out),
          MPN.add_n(out, x, y, 4),
          describe(out),
          MPN.sub_n(out, x, y, 4),
          describe(out)
        )
      );
      show("multiply", () -> {
        Object one = all(MPN.mul_1(out, x, 4, word), describe(out));
        MPN.mul(out, x, 4, y, 3);
        return all(one, describe(out), MPN.submul_1(out, 1, x, 4, word), out);
      });
      show("divide", () -> {
        int[] z = { x[0], x[1], x[2], x[3], 1 };
        MPN.divide(z, 4, new int[] { y[0], y[1] | (1 << 31) }, 2);
        return all(
          z,
          MPN.divmod_1(out, x, 4, word >>> 1),
          out,
          MPN.udiv_qrnnd((x[0] * 77L) & (Long.MAX_VALUE >> 20), word >>> 1)
        );
      });
      show("shift", () ->
        all(
          MPN.lshift(out, 1, x, 4, bits),
          describe(out),
          MPN.rshift(out, x, 1, 3, bits),
          describe(out),
          MPN.rshift_long(x, 4, bits + 64)
        )
      );
      show("bits", () ->
        all(
          MPN.cmp(x, y, 4),
          MPN.cmp(x, 3, y, 4),
          MPN.intLength(word),
          MPN.intLength(x, 4),
          MPN.count_leading_zeros(word >>> bits),
          MPN.findLowestBit(word << bits),
          MPN.findLowestBit(new int[] { 0, word })
        )
      );
    }
    show("gcd", () -> {
      int[] x = { 0, 18 },
        y = { 0, 24 };
      return all(MPN.gcd(x, y, 2), x);
    });
    show("digits", () -> {
      int[] out = new int[3];
      return all(
        MPN.set_str(out, new byte[] { 1, 2, 3, 4, 5, 6, 7, 8, 9, 0, 1, 2 }, 12, 10),
        out,
        MPN.chars_per_word(2),
        MPN.chars_per_word(10),
        MPN.chars_per_word(16),
        MPN.chars_per_word(36)
      );
    });
    show("encoded", () ->
      BigDecimal.compareEncoded(new BigDecimal("1.5").toByteArray(), 0, 5, new BigDecimal("2").toByteArray(), 0, 5)
    );
  }

  static void texts() {
    DecimalSymbols symbols = (DecimalSymbols) new DecimalSymbols(Vm.getLocale(), false).clone();
    symbols.decimalSymbol = ",";
    symbols.groupSymbol = "'";
    symbols.groupings = new int[] { 3, 2 };
    symbols.currencySymbol = "E";
    symbols.negativeSymbol = "~";
    symbols.positiveSymbol = "+";
    symbols.negativeFormat = "(-$.)";
    symbols.positiveFormat = ". $";
    show("digit", () -> all(symbols.toEnglishDigit('5'), (int) symbols.toEnglishDigit('x')));
    for (String pattern : "0.00|#.##|#,##0.0#|000|$0.0||.0|x|0.#0|#0#|-0.0".split("\\|"))
      show("pattern " + pattern, () -> {
        DecimalFormat format = DecimalFormat.getFor(pattern);
        List<String> shown = new ArrayList<>();
        for (String[] digits : new String[][] { { "1234567", "456" }, { "0", "50" }, { "", "" } })
          shown.add(
            describe(
              parts(
                new FormattedDecimal()
                  .set(digits[0], digits[1], digits[0].length() > 2, false, false)
                  .applyFormat(pattern)
                  .format(symbols)
              )
            )
          );
        return all(
          format.getMinIntegerDigits(),
          format.getMaxIntegerDigits(),
          format.getMinFractionDigits(),
          format.getMaxFractionDigits(),
          shown
        );
      });
    show("limits", () ->
      parts(
        new FormattedDecimal()
          .set("12", "678", false, false, false)
          .applyFormat(new DecimalFormat(9, 5, 2, 1, true, true))
          .format(symbols)
      )
    );
    show("options", () -> {
      FormattedDecimal number = new FormattedDecimal();
      number.formatOptions = 5;
      long before = number.modifyOptions(2, 1),
        next = number.setOption(8, true);
      number.restoreOptions(before);
      return all(before, next, number.formatOptions);
    });
    LocaleFormat format = new LocaleFormat();
    format.options = LocaleFormat.OPTION_SHOW_GROUPINGS;
    format.format = "0.0";
    show("at once", () ->
      all(
        FormattedDecimal.format(symbols, "12345", "678", true, format, 0, 0),
        FormattedDecimal.format(symbols, "12345", "678", false, null, 0x6000000, 0),
        FormattedDecimal.format(symbols, "12345", "678", false, format, 0, format.options)
      )
    );
    for (String text : "1'234,50|~12|-12|E1,5| 007,10 |(3)|1.5|abc|12~|,5".split("\\|"))
      show("parse " + text, () -> {
        FormattedDecimal number = FormattedDecimal.getCached();
        number.formattedNumber.append(text);
        return parts(number.parse(symbols).reformatAfterParse());
      });
  }

  public static void main(String[] args) {
    Vm.startEve(args);
    words();
    texts();
    Vm.exit(0);
  }
}
