package java.lang.reflect;

/** Takes the calls made on a proxy. */
public interface InvocationHandler {
  Object invoke(Object proxy, Method method, Object[] arguments) throws Throwable;
}
