package eve.math;

import eve.data.DataObject;
import eve.data.Value;
import eve.util.ByteArray;
import eve.util.ByteEncodable;
import eve.util.CharArray;

/** A decimal number that can be changed, as an input control needs. */
public class Decimal extends DataObject implements Value, ByteEncodable {

  private BigDecimal value;

  public Decimal() {
    this("0");
  }

  public Decimal(double value) {
    setDouble(value);
  }

  public Decimal(String text) {
    fromString(text);
  }

  public Decimal(BigDecimal value) {
    setBigDecimal(value);
  }

  public Decimal(java.math.BigDecimal value) {
    setJavaBigDecimal(value);
  }

  public BigDecimal getBigDecimal() {
    return value;
  }

  public void setBigDecimal(BigDecimal value) {
    this.value = value;
  }

  public java.math.BigDecimal getJavaBigDecimal() {
    return BigDecimal.toJavaBigDecimal(value);
  }

  public void setJavaBigDecimal(java.math.BigDecimal value) {
    this.value = BigDecimal.toEveBigDecimal(value);
  }

  public Decimal setDouble(double number) {
    value = new BigDecimal(number);
    return this;
  }

  public void fromString(String text) {
    value = new BigDecimal(text.trim());
  }

  public void fromString(char[] chars, int start, int length) {
    fromString(new String(chars, start, length));
  }

  public int encodeBytes(ByteArray destination) {
    return value.encodeBytes(destination);
  }

  public int decodeBytes(byte[] bytes, int start, int length) {
    value = new BigDecimal(bytes, start, length);
    return length;
  }

  public void copyFrom(Object other) {
    value = ((Decimal) other).value;
  }

  public int compareTo(Object other) {
    return other instanceof Decimal ? value.compareTo(((Decimal) other).value) : 1;
  }

  public int hashCode() {
    return Double.hashCode(value.doubleValue());
  }

  public String toString() {
    return value.toString();
  }

  public CharArray toString(CharArray destination) {
    return value.toString(destination);
  }
}
