package evemaker.internal.reflect;

import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.GenericDeclaration;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;

/** The kinds of Type that are not classes. Libraries implement these too, so equality goes by the interfaces. */
final class GenericTypes {

  private GenericTypes() {}

  static final class Parameterized implements ParameterizedType {

    private final Class<?> raw;
    private final Type[] arguments;
    private final Type owner;

    Parameterized(Class<?> raw, List<Type> arguments, Type owner) {
      this.raw = raw;
      this.arguments = arguments.toArray(new Type[0]);
      this.owner = owner;
    }

    public Type[] getActualTypeArguments() {
      return arguments.clone();
    }

    public Type getRawType() {
      return raw;
    }

    public Type getOwnerType() {
      return owner;
    }

    public boolean equals(Object other) {
      if (!(other instanceof ParameterizedType)) return false;
      ParameterizedType that = (ParameterizedType) other;
      return (
        raw == that.getRawType() &&
        Objects.equals(owner, that.getOwnerType()) &&
        Arrays.equals(arguments, that.getActualTypeArguments())
      );
    }

    public int hashCode() {
      return Arrays.hashCode(arguments) ^ Objects.hashCode(owner) ^ raw.hashCode();
    }

    public String toString() {
      StringJoiner list = new StringJoiner(", ", "<", ">").setEmptyValue("");
      for (Type argument : arguments) list.add(argument.getTypeName());
      return (owner == null ? raw.getName() : owner.getTypeName() + "$" + raw.getSimpleName()) + list;
    }
  }

  static final class ArrayOf implements GenericArrayType {

    private final Type component;

    ArrayOf(Type component) {
      this.component = component;
    }

    public Type getGenericComponentType() {
      return component;
    }

    public boolean equals(Object other) {
      return (
        other instanceof GenericArrayType && component.equals(((GenericArrayType) other).getGenericComponentType())
      );
    }

    public int hashCode() {
      return component.hashCode();
    }

    public String toString() {
      return component.getTypeName() + "[]";
    }
  }

  static final class Wildcard implements WildcardType {

    private final Type upper;
    private final Type lower;

    Wildcard(Type upper, Type lower) {
      this.upper = upper;
      this.lower = lower;
    }

    public Type[] getUpperBounds() {
      return new Type[] { upper };
    }

    public Type[] getLowerBounds() {
      return lower == null ? new Type[0] : new Type[] { lower };
    }

    public boolean equals(Object other) {
      return (
        other instanceof WildcardType &&
        Arrays.equals(getUpperBounds(), ((WildcardType) other).getUpperBounds()) &&
        Arrays.equals(getLowerBounds(), ((WildcardType) other).getLowerBounds())
      );
    }

    public int hashCode() {
      return Arrays.hashCode(getLowerBounds()) ^ Arrays.hashCode(getUpperBounds());
    }

    public String toString() {
      if (lower != null) return "? super " + lower.getTypeName();
      return upper == Object.class ? "?" : "? extends " + upper.getTypeName();
    }
  }

  static final class Variable implements TypeVariable<GenericDeclaration> {

    private final String name;
    private final GenericDeclaration declaration;
    private final Class<?> owner;
    private final String boundSignatures;

    Variable(String name, GenericDeclaration declaration, Class<?> owner, String boundSignatures) {
      this.name = name;
      this.declaration = declaration;
      this.owner = owner;
      this.boundSignatures = boundSignatures;
    }

    public Type[] getBounds() {
      return new Generics(declaration, owner, boundSignatures).types();
    }

    public AnnotatedType[] getAnnotatedBounds() {
      return TypeAnnotations.boundsOf(this);
    }

    public Annotation[] getDeclaredAnnotations() {
      return TypeAnnotations.on(this);
    }

    public GenericDeclaration getGenericDeclaration() {
      return declaration;
    }

    public String getName() {
      return name;
    }

    public boolean equals(Object other) {
      return (
        other instanceof Variable &&
        name.equals(((Variable) other).name) &&
        declaration.equals(((Variable) other).declaration)
      );
    }

    public int hashCode() {
      return declaration.hashCode() ^ name.hashCode();
    }

    public String toString() {
      return name;
    }
  }
}
