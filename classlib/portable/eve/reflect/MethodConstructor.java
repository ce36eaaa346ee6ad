package eve.reflect;

import eve.sys.Reflection;
import eve.sys.Wrapper;

/** What methods and constructors share. */
public class MethodConstructor implements IMethod {

  public int modifiers;
  public Reflect reflect;
  /** Of the result. */
  public int wrapperType;
  protected Class declaringClass;
  protected String methodName;
  protected String methodSpecs;
  private final java.lang.reflect.Member member;
  private final Class[] parameters;
  private final Class result;

  MethodConstructor(Reflect reflect, java.lang.reflect.Member member, Class[] parameters, Class result) {
    this.member = member;
    this.parameters = parameters;
    this.result = result;
    this.reflect = reflect;
    declaringClass = member.getDeclaringClass();
    methodName = member.getName();
    modifiers = member.getModifiers();
    methodSpecs = getParameters() + getType();
    wrapperType = Wrapper.toWrapperType(result);
  }

  public Class getDeclaringClass() {
    return declaringClass;
  }

  public int getModifiers() {
    return modifiers;
  }

  public String getName() {
    return methodName;
  }

  public Class[] getParameterTypes() {
    return parameters.clone();
  }

  public Class[] getExceptionTypes() {
    return member instanceof java.lang.reflect.Method
      ? ((java.lang.reflect.Method) member).getExceptionTypes()
      : ((java.lang.reflect.Constructor) member).getExceptionTypes();
  }

  public Class getReturnType() {
    return result;
  }

  public String getParameters() {
    return Reflection.getEncodedParameters(parameters, true);
  }

  public String getType() {
    return Reflection.getEncodedName(result);
  }

  public String getSpecs() {
    return methodSpecs;
  }

  public String toString() {
    return member.toString();
  }
}
