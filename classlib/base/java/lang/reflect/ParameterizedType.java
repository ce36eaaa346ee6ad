package java.lang.reflect;

/** A generic class with its arguments. */
public interface ParameterizedType extends Type {
  Type[] getActualTypeArguments();

  Type getRawType();

  Type getOwnerType();
}
