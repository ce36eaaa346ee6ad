package java.lang.reflect;

/** A type parameter. */
public interface TypeVariable<D extends GenericDeclaration> extends Type {
  Type[] getBounds();

  D getGenericDeclaration();

  String getName();
}
