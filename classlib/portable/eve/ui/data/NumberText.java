package eve.ui.data;

import eve.sys.DataConverter;
import eve.sys.Wrapper;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** Shows a fraction in a control with three decimals at most, and never with an exponent. */
final class NumberText implements DataConverter {

  private static final int DECIMALS = 3;

  public boolean convertData(Wrapper source, Class sourceType, Wrapper target, Class targetType) {
    boolean isFraction = sourceType == double.class || sourceType == float.class;
    if (!isFraction || targetType != String.class || !Double.isFinite(source.toDouble())) {
      return source.convertData(source, sourceType, target, targetType);
    }
    String text = new BigDecimal(source.toDouble()).setScale(DECIMALS, RoundingMode.HALF_EVEN).toPlainString();
    int end = text.length();
    while (text.charAt(end - 1) == '0') end--;
    target.setObject(text.substring(0, text.charAt(end - 1) == '.' ? end - 1 : end));
    return true;
  }
}
