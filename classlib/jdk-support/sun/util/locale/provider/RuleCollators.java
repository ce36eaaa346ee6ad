package sun.util.locale.provider;

import java.text.Collator;
import java.text.ParseException;
import java.text.RuleBasedCollator;
import java.text.spi.CollatorProvider;
import java.util.Locale;
import java.util.ResourceBundle;

/** Makes the JDK's collators from its rules. They are not the host's: they pass over spaces and hyphens, for one. */
final class RuleCollators extends CollatorProvider {

  public Locale[] getAvailableLocales() {
    return Locale.getAvailableLocales();
  }

  public Collator getInstance(Locale locale) {
    try {
      // Read at run time, since javac would copy the constant.
      java.lang.reflect.Field common = Class.forName("sun.util.locale.provider.CollationRules").getDeclaredField(
        "DEFAULTRULES"
      );
      common.setAccessible(true);
      Collator collator = new RuleBasedCollator(common.get(null) + rulesOf(locale.getLanguage()));
      collator.setDecomposition(Collator.NO_DECOMPOSITION);
      return collator;
    } catch (ReflectiveOperationException | ParseException e) {
      throw new InternalError(e);
    }
  }

  private static String rulesOf(String language) throws ReflectiveOperationException {
    try {
      String name =
        "sun.text.resources.ext.CollationData_" + (language.equals("nb") || language.equals("nn") ? "no" : language);
      return ((ResourceBundle) Class.forName(name).newInstance()).getString("Rule");
    } catch (ClassNotFoundException noneOfItsOwn) {
      return "";
    }
  }
}
