package java.lang.invoke;

import evemaker.internal.reflect.Attribute;
import evemaker.internal.reflect.Members;
import evemaker.internal.reflect.Metadata;
import java.util.ArrayList;
import java.util.List;

/** What the VM calls for method handles, bootstrap methods and computed constants (JVMS 5.4.3.6). */
final class Linkage {

  private static final int INTEGER = 3;
  private static final int FLOAT = 4;
  private static final int LONG = 5;
  private static final int DOUBLE = 6;
  private static final int CLASS = 7;
  private static final int STRING = 8;
  private static final int METHOD_HANDLE = 15;
  private static final int METHOD_TYPE = 16;

  private Linkage() {}

  // Each of these gives the code for a call of that type.
  static Object invoke(MethodHandle handle, MethodType type) {
    return handle.asType(type).code();
  }

  static Object invokeExact(MethodHandle handle, MethodType type) {
    return exact(handle, type).code();
  }

  static Object accessVariable(VarHandle handle, MethodType type, String mode) {
    return handle.handleFor(mode, type).code();
  }

  static Object codeOf(MethodHandle target) {
    return target.code();
  }

  static Object callBody(MethodHandle handle, Object[] arguments) throws Throwable {
    return handle.body.call(arguments);
  }

  static MethodHandle exact(MethodHandle handle, MethodType type) {
    if (handle.type.equals(type)) return handle;
    throw new WrongMethodTypeException("expected " + handle.type + " but found " + type);
  }

  static MethodType methodType(Class<?> caller, String descriptor) {
    return MethodType.methodType(Members.returnType(caller, descriptor), Members.parameterTypes(caller, descriptor));
  }

  static CallSite callSite(Class<?> caller, int index) {
    String[] symbol = Metadata.symbolAt(caller, index);
    MethodType type = methodType(caller, symbol[1]);
    Object site = bootstrap(caller, symbol, type);
    if (site instanceof CallSite && ((CallSite) site).type().equals(type)) return (CallSite) site;
    throw new BootstrapMethodError("The bootstrap method of " + symbol[0] + " gave no call site of the type " + type);
  }

  static Object constant(Class<?> caller, int index) {
    switch (Metadata.tag(caller, index)) {
      case INTEGER:
        return Metadata.intAt(caller, index);
      case FLOAT:
        return Metadata.floatAt(caller, index);
      case LONG:
        return Metadata.longAt(caller, index);
      case DOUBLE:
        return Metadata.doubleAt(caller, index);
      case CLASS:
        return Metadata.classNamed(caller, Metadata.textAt(caller, index));
      case STRING:
        return Metadata.textAt(caller, index).intern();
      case METHOD_TYPE:
        return methodType(caller, Metadata.textAt(caller, index));
      case METHOD_HANDLE:
        return methodHandle(caller, Metadata.symbolAt(caller, index));
      default:
        String[] symbol = Metadata.symbolAt(caller, index);
        Class<?> type = Members.typeOf(caller, symbol[1]);
        return Conversions.convert(bootstrap(caller, symbol, type), type);
    }
  }

  private static MethodHandle methodHandle(Class<?> caller, String[] symbol) {
    MethodType type = methodType(caller, symbol[1].startsWith("(") ? symbol[1] : "()" + symbol[1]);
    return DirectMember.link(
      Integer.parseInt(symbol[2]),
      Metadata.classNamed(caller, symbol[3]),
      symbol[0],
      type
    ).toHandle();
  }

  private static Object bootstrap(Class<?> caller, String[] symbol, Object type) {
    Attribute table = Attribute.find(caller, null, "BootstrapMethods");
    table.u2();
    for (int skip = Integer.parseInt(symbol[2]); skip > 0; skip--) {
      table.u2();
      for (int count = table.u2(); count > 0; count--) table.u2();
    }
    MethodHandle method = (MethodHandle) constant(caller, table.u2());
    List<Object> arguments = new ArrayList<>();
    arguments.add(new MethodHandles.Lookup(caller));
    arguments.add(symbol[0]);
    arguments.add(type);
    for (int count = table.u2(); count > 0; count--) arguments.add(constant(caller, table.u2()));
    try {
      return method.invokeWithArguments(arguments);
    } catch (Error error) {
      throw error;
    } catch (Throwable failure) {
      throw new BootstrapMethodError("bootstrap method initialization exception", failure);
    }
  }
}
