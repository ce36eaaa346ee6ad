package java.lang.invoke;

import java.util.List;

/** Something that has a descriptor. The call sites of records name this type. */
public interface TypeDescriptor {
  String descriptorString();

  interface OfField<F extends TypeDescriptor.OfField<F>> extends TypeDescriptor {
    boolean isArray();
    boolean isPrimitive();
    F componentType();
    F arrayType();
  }

  interface OfMethod<
    F extends TypeDescriptor.OfField<F>,
    M extends TypeDescriptor.OfMethod<F, M>
  > extends TypeDescriptor {
    int parameterCount();
    F parameterType(int index);
    F returnType();
    F[] parameterArray();
    List<F> parameterList();
    M changeReturnType(F type);
    M changeParameterType(int index, F type);
    M dropParameterTypes(int start, int end);

    @SuppressWarnings("unchecked")
    M insertParameterTypes(int index, F... types);
  }
}
