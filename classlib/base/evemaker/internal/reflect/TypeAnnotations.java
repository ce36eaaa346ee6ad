package evemaker.internal.reflect;

import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.GenericDeclaration;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.Arrays;
import jdk.internal.reflect.ConstantPool;
import sun.reflect.annotation.TypeAnnotation.TypeAnnotationTarget;
import sun.reflect.annotation.TypeAnnotationParser;

/** Annotations on the uses of types (JVMS 4.7.20), which the JDK's parser reads. */
public final class TypeAnnotations {

  private TypeAnnotations() {}

  /** Null if the member, or with a null member the class, has none. */
  public static byte[] bytesOf(Class<?> owner, Object member) {
    return Metadata.attribute(owner, member, "RuntimeVisibleTypeAnnotations");
  }

  public static AnnotatedType superclassOf(Class<?> type) {
    return TypeAnnotationParser.buildAnnotatedSuperclass(bytesOf(type, null), new ConstantPool(type), type);
  }

  public static AnnotatedType[] interfacesOf(Class<?> type) {
    return TypeAnnotationParser.buildAnnotatedInterfaces(bytesOf(type, null), new ConstantPool(type), type);
  }

  /** The target is the name of a {@link TypeAnnotationTarget}, which callers thus need not load. */
  public static AnnotatedType of(AnnotatedElement member, Class<?> owner, Object handle, Type type, String target) {
    return TypeAnnotationParser.buildAnnotatedType(
      bytesOf(owner, handle),
      new ConstantPool(owner),
      member,
      owner,
      type,
      TypeAnnotationTarget.valueOf(target)
    );
  }

  public static AnnotatedType[] ofEach(
    AnnotatedElement member,
    Class<?> owner,
    Object handle,
    Type[] types,
    String target
  ) {
    return TypeAnnotationParser.buildAnnotatedTypes(
      bytesOf(owner, handle),
      new ConstantPool(owner),
      member,
      owner,
      types,
      TypeAnnotationTarget.valueOf(target)
    );
  }

  static Annotation[] on(TypeVariable<GenericDeclaration> variable) {
    return TypeAnnotationParser.parseTypeVariableAnnotations(variable.getGenericDeclaration(), indexOf(variable));
  }

  static AnnotatedType[] boundsOf(TypeVariable<GenericDeclaration> variable) {
    return TypeAnnotationParser.parseAnnotatedBounds(
      variable.getBounds(),
      variable.getGenericDeclaration(),
      indexOf(variable)
    );
  }

  private static int indexOf(TypeVariable<?> variable) {
    return Arrays.asList(variable.getGenericDeclaration().getTypeParameters()).indexOf(variable);
  }
}
