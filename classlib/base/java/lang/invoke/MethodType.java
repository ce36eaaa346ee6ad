package java.lang.invoke;

import evemaker.internal.reflect.Coercion;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;

/** The parameter and result types of a method handle. */
public final class MethodType {

  private final Class<?> result;
  private final List<Class<?>> parameters;

  private MethodType(Class<?> result, List<Class<?>> parameters) {
    this.result = result;
    this.parameters = Collections.unmodifiableList(new ArrayList<>(parameters));
  }

  public static MethodType methodType(Class<?> result, List<Class<?>> parameters) {
    return new MethodType(result, parameters);
  }

  public static MethodType methodType(Class<?> result) {
    return methodType(result, new Class<?>[0]);
  }

  public static MethodType methodType(Class<?> result, Class<?> parameter) {
    return methodType(result, new Class<?>[] { parameter });
  }

  public static MethodType methodType(Class<?> result, Class<?>[] parameters) {
    return new MethodType(result, Arrays.asList(parameters));
  }

  public static MethodType methodType(Class<?> result, Class<?> first, Class<?>... rest) {
    return methodType(result, rest).insertParameterTypes(0, first);
  }

  public static MethodType genericMethodType(int parameterCount) {
    return new MethodType(Object.class, Collections.<Class<?>>nCopies(parameterCount, Object.class));
  }

  public Class<?> returnType() {
    return result;
  }

  public int parameterCount() {
    return parameters.size();
  }

  public Class<?> parameterType(int index) {
    return parameters.get(index);
  }

  public List<Class<?>> parameterList() {
    return parameters;
  }

  public Class<?>[] parameterArray() {
    return parameters.toArray(new Class<?>[0]);
  }

  public MethodType changeReturnType(Class<?> type) {
    return new MethodType(type, parameters);
  }

  public MethodType changeParameterType(int index, Class<?> type) {
    return dropParameterTypes(index, index + 1).insertParameterTypes(index, type);
  }

  public MethodType insertParameterTypes(int index, Class<?>... types) {
    List<Class<?>> changed = new ArrayList<>(parameters);
    changed.addAll(index, Arrays.asList(types));
    return new MethodType(result, changed);
  }

  public MethodType appendParameterTypes(Class<?>... types) {
    return insertParameterTypes(parameterCount(), types);
  }

  public MethodType dropParameterTypes(int start, int end) {
    List<Class<?>> changed = new ArrayList<>(parameters);
    changed.subList(start, end).clear();
    return new MethodType(result, changed);
  }

  public MethodType generic() {
    return genericMethodType(parameterCount());
  }

  public MethodType wrap() {
    List<Class<?>> boxes = new ArrayList<>();
    for (Class<?> parameter : parameters) boxes.add(Coercion.boxOf(parameter));
    return new MethodType(Coercion.boxOf(result), boxes);
  }

  public String toMethodDescriptorString() {
    StringBuilder descriptor = new StringBuilder("(");
    for (Class<?> parameter : parameters) descriptor.append(parameter.descriptorString());
    return descriptor + ")" + result.descriptorString();
  }

  public boolean equals(Object other) {
    return (
      other instanceof MethodType &&
      result == ((MethodType) other).result &&
      parameters.equals(((MethodType) other).parameters)
    );
  }

  public int hashCode() {
    return parameters.hashCode() * 31 + result.hashCode();
  }

  public String toString() {
    StringJoiner names = new StringJoiner(",", "(", ")");
    for (Class<?> parameter : parameters) names.add(parameter.getSimpleName());
    return names + result.getSimpleName();
  }
}
