package java.lang.invoke;

import evemaker.internal.reflect.Metadata;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;

/** Makes lambdas for a program that asks. The VM links the call sites that javac writes by itself. */
public final class LambdaMetafactory {

  public static final int FLAG_SERIALIZABLE = 1;
  public static final int FLAG_MARKERS = 2;
  public static final int FLAG_BRIDGES = 4;

  private LambdaMetafactory() {}

  public static CallSite metafactory(
    MethodHandles.Lookup caller,
    String name,
    MethodType site,
    MethodType erased,
    MethodHandle body,
    MethodType actual
  ) throws LambdaConversionException {
    return altMetafactory(caller, name, site, erased, body, actual, 0);
  }

  public static CallSite altMetafactory(MethodHandles.Lookup caller, String name, MethodType site, Object... arguments)
    throws LambdaConversionException {
    if (!caller.hasFullPrivilegeAccess()) throw new LambdaConversionException(
      "Invalid caller: " + caller.lookupClass().getName()
    );
    if (!site.result.isInterface()) throw new LambdaConversionException(site.result.getName() + " is not an interface");
    MethodHandle body = (MethodHandle) arguments[1];
    MethodType actual = (MethodType) arguments[2];
    int flags = (Integer) arguments[3];
    Iterator<Object> extras = Arrays.asList(arguments).listIterator(4);
    List<Class<?>> interfaces = new ArrayList<>(Collections.singleton(site.result));
    List<MethodType> types = new ArrayList<>(Collections.singleton((MethodType) arguments[0]));
    for (int count = (flags & FLAG_MARKERS) == 0 ? 0 : (Integer) extras.next(); count > 0; count--) interfaces.add(
      (Class<?>) extras.next()
    );
    for (int count = (flags & FLAG_BRIDGES) == 0 ? 0 : (Integer) extras.next(); count > 0; count--) types.add(
      (MethodType) extras.next()
    );
    if ((flags & FLAG_SERIALIZABLE) != 0) interfaces.add(Serializable.class);
    String[] descriptors = new String[types.size()];
    Object[] codes = new Object[types.size()];
    try {
      MethodHandle exact = body.asFixedArity().asType(actual.insertParameterTypes(0, site.parameters));
      for (int i = 0; i < codes.length; i++) {
        descriptors[i] = types.get(i).toMethodDescriptorString();
        codes[i] = exact.asType(types.get(i).insertParameterTypes(0, site.parameters)).code();
      }
    } catch (WrongMethodTypeException mismatch) {
      throw new LambdaConversionException(mismatch.getMessage(), mismatch);
    }
    String[] form =
      (flags & FLAG_SERIALIZABLE) == 0 || body.member == null
        ? null
        : new String[] {
            internalName(site.result),
            name,
            descriptors[0],
            "" + body.member.kind,
            internalName(body.member.owner),
            body.member.getName(),
            Metadata.descriptor(body.member.handle),
            actual.toMethodDescriptorString(),
          };
    Object factory = HandleCode.ofLambda(
      caller.lookupClass(),
      site.toMethodDescriptorString(),
      interfaces.toArray(),
      name,
      descriptors,
      codes,
      form
    );
    return new ConstantCallSite(MethodHandle.ofCode(site, factory));
  }

  private static String internalName(Class<?> type) {
    return type.getName().replace('.', '/');
  }
}
