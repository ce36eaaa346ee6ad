package java.lang.reflect;

/** A question mark with its bounds. */
public interface WildcardType extends Type {
  Type[] getUpperBounds();

  Type[] getLowerBounds();
}
