package eve.sys;

import evemaker.support.Fields;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;

/** Stands before a remote proxy, and lets a subclass connect again when a call fails. */
public abstract class SafeRemoteProxy implements InvocationHandler {

  protected Object originalProxy;
  protected Class[] interfaces;
  protected ClassLoader proxyClassLoader;

  protected SafeRemoteProxy(Object proxy, Class type) {
    this(proxy, new Class[] { type }, null);
  }

  protected SafeRemoteProxy(Object proxy, Class[] interfaces, ClassLoader loader) {
    originalProxy = proxy;
    this.interfaces = interfaces;
    proxyClassLoader = loader;
  }

  /** Gives the proxy to try again on, or null to let the failure through. Attempts count from 1. */
  protected abstract Object handleRemoteMethodException(Method method, RemoteMethodException failure, int attempt);

  public Object createProxy() {
    return Proxy.newProxyInstance(
      proxyClassLoader == null ? interfaces[0].getClassLoader() : proxyClassLoader,
      interfaces,
      this
    );
  }

  public Object invoke(Object proxy, Method method, Object[] arguments) throws Throwable {
    Wrapper own = Reflection.handleProxyObjectMethod(proxy, method, arguments);
    if (own != null) return own.toJavaWrapper();
    for (int attempt = 1; ; attempt++) {
      try {
        return Fields.open(method).invoke(originalProxy, arguments);
      } catch (InvocationTargetException e) {
        Throwable failure = e.getCause();
        if (!(failure instanceof RemoteMethodException)) throw failure;
        Object next = handleRemoteMethodException(method, (RemoteMethodException) failure, attempt);
        if (next == null) throw failure;
        originalProxy = next;
      }
    }
  }
}
