package java.lang.invoke;

import evemaker.internal.reflect.Coercion;
import evemaker.internal.reflect.Members;
import java.io.Serializable;
import java.lang.constant.Constable;
import java.lang.constant.MethodTypeDesc;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The parameter and result types of a method handle. */
public final class MethodType implements Constable, TypeDescriptor.OfMethod<Class<?>, MethodType>, Serializable {

  private static final int MOST_SLOTS = 255;

  final Class<?> result;
  final Class<?>[] parameters;

  private MethodType(Class<?> result, Class<?>[] parameters) {
    this.result = Objects.requireNonNull(result);
    this.parameters = parameters;
    int slots = 0;
    for (Class<?> parameter : parameters) {
      if (Objects.requireNonNull(parameter) == void.class) throw new IllegalArgumentException(
        "parameter type cannot be void"
      );
      slots += parameter == long.class || parameter == double.class ? 2 : 1;
    }
    if (slots > MOST_SLOTS) throw new IllegalArgumentException("bad parameter count " + slots);
  }

  public static MethodType methodType(Class<?> result, List<Class<?>> parameters) {
    return new MethodType(result, parameters.toArray(new Class<?>[0]));
  }

  public static MethodType methodType(Class<?> result) {
    return new MethodType(result, new Class<?>[0]);
  }

  public static MethodType methodType(Class<?> result, Class<?> parameter) {
    return new MethodType(result, new Class<?>[] { parameter });
  }

  public static MethodType methodType(Class<?> result, Class<?>[] parameters) {
    return new MethodType(result, parameters.clone());
  }

  public static MethodType methodType(Class<?> result, Class<?> first, Class<?>... rest) {
    return methodType(result, first).appendParameterTypes(rest);
  }

  public static MethodType methodType(Class<?> result, MethodType parameters) {
    return parameters.changeReturnType(result);
  }

  public static MethodType genericMethodType(int parameterCount) {
    if (parameterCount < 0) throw new IllegalArgumentException("bad parameter count " + parameterCount);
    return new MethodType(Object.class, repeated(Object.class, parameterCount));
  }

  public static MethodType genericMethodType(int parameterCount, boolean endsInArray) {
    MethodType type = genericMethodType(parameterCount);
    return endsInArray ? type.appendParameterTypes(Object[].class) : type;
  }

  public static MethodType fromMethodDescriptorString(String descriptor, ClassLoader loader) {
    String field = "\\[*+(?:[ZBCSIJFD]|L[^;.\\[]+;)";
    if (!descriptor.matches("\\((?:" + field + ")*+\\)(?:V|" + field + ")")) {
      throw new IllegalArgumentException("not a method descriptor: " + descriptor);
    }
    List<Class<?>> types = new ArrayList<>();
    for (Matcher each = Pattern.compile("V|" + field).matcher(descriptor); each.find(); ) {
      types.add(typeIn(loader == null ? ClassLoader.getSystemClassLoader() : loader, each.group()));
    }
    return methodType(types.remove(types.size() - 1), types);
  }

  public Class<?> returnType() {
    return result;
  }

  public int parameterCount() {
    return parameters.length;
  }

  public Class<?> parameterType(int index) {
    return parameters[index];
  }

  public Class<?> lastParameterType() {
    return parameters.length == 0 ? void.class : parameters[parameters.length - 1];
  }

  public List<Class<?>> parameterList() {
    return Collections.unmodifiableList(Arrays.asList(parameters));
  }

  public Class<?>[] parameterArray() {
    return parameters.clone();
  }

  public MethodType changeReturnType(Class<?> type) {
    return new MethodType(type, parameters);
  }

  public MethodType changeParameterType(int index, Class<?> type) {
    return replacing(index, index + 1, type);
  }

  public MethodType insertParameterTypes(int index, Class<?>... types) {
    return replacing(index, index, types);
  }

  public MethodType insertParameterTypes(int index, List<Class<?>> types) {
    return insertParameterTypes(index, types.toArray(new Class<?>[0]));
  }

  public MethodType appendParameterTypes(Class<?>... types) {
    return insertParameterTypes(parameters.length, types);
  }

  public MethodType appendParameterTypes(List<Class<?>> types) {
    return insertParameterTypes(parameters.length, types);
  }

  public MethodType dropParameterTypes(int start, int end) {
    return replacing(start, end);
  }

  public boolean hasPrimitives() {
    return !wrap().equals(this);
  }

  public boolean hasWrappers() {
    return !unwrap().equals(this);
  }

  public MethodType erase() {
    return map(type -> type.isPrimitive() ? type : Object.class);
  }

  public MethodType generic() {
    return genericMethodType(parameters.length);
  }

  public MethodType wrap() {
    return map(Coercion::boxOf);
  }

  public MethodType unwrap() {
    MethodType unwrapped = map(type -> type == Void.class ? type : Conversions.primitiveOf(type));
    return result == Void.class ? unwrapped.changeReturnType(void.class) : unwrapped;
  }

  public String toMethodDescriptorString() {
    StringBuilder descriptor = new StringBuilder("(");
    for (Class<?> parameter : parameters) descriptor.append(parameter.descriptorString());
    return descriptor + ")" + result.descriptorString();
  }

  public String descriptorString() {
    return toMethodDescriptorString();
  }

  public Optional<MethodTypeDesc> describeConstable() {
    return Optional.of(MethodTypeDesc.ofDescriptor(toMethodDescriptorString()));
  }

  public boolean equals(Object other) {
    if (other == this) return true;
    if (!(other instanceof MethodType)) return false;
    MethodType that = (MethodType) other;
    return result == that.result && parameters.length == that.parameters.length && hasAt(0, that.parameters);
  }

  public int hashCode() {
    int hash = 31 + result.hashCode();
    for (Class<?> parameter : parameters) hash = 31 * hash + parameter.hashCode();
    return hash;
  }

  public String toString() {
    StringJoiner names = new StringJoiner(",", "(", ")");
    for (Class<?> parameter : parameters) names.add(parameter.getSimpleName());
    return names + result.getSimpleName();
  }

  MethodType replacing(int start, int end, Class<?>... types) {
    if (start < 0 || start > end || end > parameters.length) throw new IndexOutOfBoundsException(
      "start=" + start + " end=" + end
    );
    Class<?>[] changed = Arrays.copyOf(parameters, parameters.length - (end - start) + types.length);
    System.arraycopy(types, 0, changed, start, types.length);
    System.arraycopy(parameters, end, changed, start + types.length, parameters.length - end);
    return new MethodType(result, changed);
  }

  /** Whether the parameters from {@code start} on begin with these. */
  boolean hasAt(int start, Class<?>... types) {
    if (start < 0 || start + types.length > parameters.length) return false;
    for (int i = 0; i < types.length; i++) if (parameters[start + i] != types[i]) return false;
    return true;
  }

  /** The result as a list of parameters. */
  Class<?>[] results() {
    return repeated(result, result == void.class ? 0 : 1);
  }

  static Class<?>[] repeated(Class<?> type, int count) {
    Class<?>[] types = new Class<?>[count];
    Arrays.fill(types, type);
    return types;
  }

  private MethodType map(UnaryOperator<Class<?>> change) {
    Class<?>[] changed = new Class<?>[parameters.length];
    for (int i = 0; i < changed.length; i++) changed[i] = change.apply(parameters[i]);
    return new MethodType(change.apply(result), changed);
  }

  private static Class<?> typeIn(ClassLoader loader, String descriptor) {
    if (descriptor.length() == 1) return Members.typeOf(Object.class, descriptor);
    String name = (descriptor.startsWith("L") ? descriptor.substring(1, descriptor.length() - 1) : descriptor).replace(
      '/',
      '.'
    );
    try {
      return Class.forName(name, false, loader);
    } catch (ClassNotFoundException e) {
      throw new TypeNotPresentException(name, e);
    }
  }
}
