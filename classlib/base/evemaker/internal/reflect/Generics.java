package evemaker.internal.reflect;

import java.lang.reflect.Executable;
import java.lang.reflect.GenericDeclaration;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** Reads the Signature attribute of a class, method or field (JVMS 4.7.9.1). */
public final class Generics {

  private final GenericDeclaration scope;
  private final Class<?> owner;
  private final String signature;
  private int at;

  Generics(GenericDeclaration scope, Class<?> owner, String signature) {
    this.scope = scope;
    this.owner = owner;
    this.signature = signature;
  }

  /** The scope is where the search for a type variable starts. */
  public static Generics of(GenericDeclaration scope, Class<?> owner, Object member) {
    Attribute attribute = Attribute.find(owner, member, "Signature");
    return new Generics(scope, owner, attribute == null ? null : attribute.text());
  }

  public TypeVariable<?>[] typeParameters() {
    List<TypeVariable<?>> variables = new ArrayList<>();
    if (signature != null && take('<')) {
      while (!take('>')) {
        String name = readUntil(":");
        int start = at;
        while (take(':')) {
          if (signature.charAt(at) != ':') skipType();
        }
        // Bounds are read later, since they may name the variable itself.
        String bounds = signature.substring(start, at).replace(":", "");
        variables.add(new GenericTypes.Variable(name, scope, owner, bounds));
      }
    }
    return variables.toArray(new TypeVariable<?>[0]);
  }

  /** A class's supertypes, a field's type, or a method's parameters and result. Null if there is no signature. */
  public Type[] types() {
    if (signature == null) return null;
    typeParameters();
    List<Type> types = new ArrayList<>();
    while (at < signature.length() && signature.charAt(at) != '^') {
      if (!take('(') && !take(')')) types.add(readType());
    }
    return types.toArray(new Type[0]);
  }

  /** A method's declared exceptions, or none if they are all plain classes. */
  public Type[] exceptionTypes() {
    int start = signature == null ? -1 : signature.indexOf('^');
    return start < 0 ? new Type[0] : new Generics(scope, owner, signature.substring(start).replace("^", "")).types();
  }

  /** As in a declaration, with the bounds; empty if there are none. */
  public static String describe(TypeVariable<?>[] variables) {
    StringJoiner all = new StringJoiner(",", "<", ">").setEmptyValue("");
    for (TypeVariable<?> variable : variables) {
      StringJoiner bounds = new StringJoiner(" & ", " extends ", "").setEmptyValue("");
      for (Type bound : variable.getBounds()) {
        if (bound != Object.class) bounds.add(bound.getTypeName());
      }
      all.add(variable.getName() + bounds);
    }
    return all.toString();
  }

  private Type readType() {
    char kind = signature.charAt(at++);
    if (kind == 'L') return readClassType("", null);
    if (kind == 'T') return variableNamed(readUntil(";"));
    if (kind != '[') return Members.typeOf(owner, String.valueOf(kind));
    Type component = readType();
    return component instanceof Class ? ((Class<?>) component).arrayType() : new GenericTypes.ArrayOf(component);
  }

  private Type readClassType(String prefix, Type outer) {
    String name = prefix + readUntil("<;.");
    Class<?> raw = Metadata.classNamed(owner, name);
    List<Type> arguments = new ArrayList<>();
    if (take('<')) {
      while (!take('>')) arguments.add(readArgument());
    }
    Type type = raw;
    if (outer != null || !arguments.isEmpty()) {
      type = new GenericTypes.Parameterized(raw, arguments, outer == null ? raw.getDeclaringClass() : outer);
    }
    return take(';') || !take('.') ? type : readClassType(name + "$", type == raw ? null : type);
  }

  private Type readArgument() {
    if (take('*')) return new GenericTypes.Wildcard(Object.class, null);
    if (take('+')) return new GenericTypes.Wildcard(readType(), null);
    return take('-') ? new GenericTypes.Wildcard(Object.class, readType()) : readType();
  }

  private Type variableNamed(String name) {
    at++;
    for (GenericDeclaration declaration = scope; declaration != null; declaration = enclosing(declaration)) {
      for (TypeVariable<?> variable : declaration.getTypeParameters()) {
        if (variable.getName().equals(name)) return variable;
      }
    }
    return null;
  }

  private static GenericDeclaration enclosing(GenericDeclaration declaration) {
    if (declaration instanceof Executable) return ((Executable) declaration).getDeclaringClass();
    Class<?> type = (Class<?>) declaration;
    Executable executable = new Nesting(type).enclosing(Executable.class);
    return executable == null ? type.getEnclosingClass() : executable;
  }

  private void skipType() {
    for (int depth = 0; ; ) {
      char c = signature.charAt(at++);
      if (c == '<') depth++;
      if (c == '>') depth--;
      if (c == ';' && depth == 0) return;
    }
  }

  private String readUntil(String stops) {
    int start = at;
    while (stops.indexOf(signature.charAt(at)) < 0) at++;
    return signature.substring(start, at);
  }

  private boolean take(char expected) {
    if (signature.charAt(at) != expected) return false;
    at++;
    return true;
  }
}
