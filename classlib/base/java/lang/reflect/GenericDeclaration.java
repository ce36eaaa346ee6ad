package java.lang.reflect;

/** Something that can have type parameters. */
public interface GenericDeclaration extends AnnotatedElement {
  TypeVariable<?>[] getTypeParameters();
}
