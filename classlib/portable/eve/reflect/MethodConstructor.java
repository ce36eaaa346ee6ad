package eve.reflect;

import eve.sys.Reflection;

/** What methods and constructors share. */
public class MethodConstructor implements IMethod {

  private final java.lang.reflect.Member member;
  private final Class[] parameters;
  private final Class result;

  MethodConstructor(java.lang.reflect.Member member, Class[] parameters, Class result) {
    this.member = member;
    this.parameters = parameters;
    this.result = result;
  }

  public Class getDeclaringClass() {
    return member.getDeclaringClass();
  }

  public int getModifiers() {
    return member.getModifiers();
  }

  public String getName() {
    return member.getName();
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
    return getParameters() + getType();
  }

  public String toString() {
    return member.toString();
  }
}
