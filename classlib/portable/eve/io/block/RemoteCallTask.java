package eve.io.block;

import eve.sys.Reflection;
import eve.sys.RemoteInterface;
import eve.sys.RemoteMethodException;
import eve.sys.TimedOutException;
import eve.sys.Wrapper;
import eve.util.mString;
import evemaker.support.ValueReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.net.Socket;

/** A connection for remote calls, which offers objects to the other end and makes proxies of the other end's. */
public class RemoteCallTask implements InvocationHandler {

  public RemoteCallHandlerObject handler;
  public ClassLoader proxyClassLoader;
  boolean closesOnTimeOut;
  private int lastName;

  public RemoteCallTask() {}

  public RemoteCallTask(InputStream in, OutputStream out) {
    this(in, out, null, null);
  }

  public RemoteCallTask(InputStream in, OutputStream out, Object target, Class type) {
    start(in, out, target, type);
  }

  public RemoteCallTask(BlockInputStream in, BlockOutputStream out) {
    this(in, out, null, null);
  }

  public RemoteCallTask(BlockInputStream in, BlockOutputStream out, Object target, Class type) {
    start(in, out, target, type);
  }

  public static RemoteCallTask createProxyClient(Socket socket) throws IOException {
    return createProxyClient(socket.getInputStream(), socket.getOutputStream());
  }

  public static RemoteCallTask createProxyClient(Object input, Object output) throws IOException {
    RemoteCallTask task = new RemoteCallTask();
    task.start(handlerOn(input, output));
    return task;
  }

  static RemoteCallHandlerObject handlerOn(Object input, Object output) {
    if (input instanceof InputStream) input = new BlockInputStream((InputStream) input);
    if (output instanceof OutputStream) output = new BlockOutputStream((OutputStream) output);
    if (input instanceof BlockInputStream && output instanceof BlockOutputStream) {
      return new RemoteCallHandlerObject((BlockInputStream) input, (BlockOutputStream) output);
    }
    throw new IllegalArgumentException(
      "Remote calls need an input stream and an output stream, or their block streams."
    );
  }

  /** Joins two tasks in memory. Each is its own default target. */
  public static void connect(RemoteCallTask first, RemoteCallTask second) {
    join(new RemoteCallTask[] { first, second }, null, null, null, null);
  }

  public static RemoteCallTask[] createTest(Object first, Class firstType, Object second, Class secondType) {
    return join(
      new RemoteCallTask[] { new RemoteCallTask(), new RemoteCallTask() },
      first,
      firstType,
      second,
      secondType
    );
  }

  private static RemoteCallTask[] join(
    RemoteCallTask[] tasks,
    Object first,
    Class firstType,
    Object second,
    Class secondType
  ) {
    InputStream[] inputs = new InputStream[2];
    OutputStream[] outputs = new OutputStream[2];
    RemoteProxy.createTestStreams(inputs, outputs);
    tasks[0].start(inputs[0], outputs[0], first, firstType);
    tasks[1].start(inputs[1], outputs[1], second, secondType);
    return tasks;
  }

  public void start(InputStream in, OutputStream out, Object target, Class type) {
    start(new BlockInputStream(in), new BlockOutputStream(out), target, type);
  }

  /** With no target, the methods that a subclass adds are offered. */
  public void start(BlockInputStream in, BlockOutputStream out, Object target, Class type) {
    RemoteCallHandlerObject made = new RemoteCallHandlerObject(in, out);
    made.addTarget(null, target == null ? this : target, target == null ? null : type);
    start(made);
  }

  public void start(RemoteCallHandlerObject handler) {
    start(handler, false);
  }

  public void run(RemoteCallHandlerObject handler) {
    start(handler, true);
  }

  public void start(RemoteCallHandlerObject handler, boolean inThisThread) {
    this.handler = handler;
    handler.connection = this;
    if (inThisThread) handler.runInCurrentThread();
    else handler.start();
  }

  public void close() {
    if (handler != null) handler.close();
  }

  /** A hook for a subclass. */
  protected void connectionClosed() {}

  public RemoteCall newCall(String nameAndDescriptor) {
    return own(new RemoteCall(nameAndDescriptor));
  }

  public RemoteCall newCall(String name, Class[] parameters, Class result) {
    return own(new RemoteCall(name, parameters, result));
  }

  public RemoteCall newCall(Method method) {
    return own(new RemoteCall(method));
  }

  private RemoteCall own(RemoteCall call) {
    call.myHandler = handler;
    return call;
  }

  public Object createProxy(Class type) {
    return createProxy(type, null);
  }

  public Object createProxy(Class type, String target) {
    return createProxy(new Class[] { type }, target);
  }

  public Object createProxy(Class[] types, String target) {
    ClassLoader loader = proxyClassLoader == null ? types[0].getClassLoader() : proxyClassLoader;
    return Proxy.newProxyInstance(
      loader,
      types,
      target == null ? this : (proxy, method, arguments) -> invoke(target, proxy, method, arguments)
    );
  }

  public Object invoke(Object proxy, Method method, Object[] arguments) throws Throwable {
    return invoke(null, proxy, method, arguments);
  }

  private Object invoke(String target, Object proxy, Method method, Object[] arguments) throws Throwable {
    Wrapper own = Reflection.handleProxyObjectMethod(proxy, method, arguments);
    if (own != null) return own.toJavaWrapper();
    RemoteCall call = newCall(method);
    Class[] types = method.getParameterTypes();
    for (int i = 0; i < types.length; i++) call.addParameter(toSend(arguments[i], types[i]));
    try {
      Wrapper result = call.call(target);
      return result.getType() == Wrapper.VOID ? null : received(result.toJavaWrapper(), method.getDeclaringClass());
    } catch (TimedOutException e) {
      if (closesOnTimeOut) close();
      throw new RemoteCallException(call, e, method.getName() + "() timed out.");
    } catch (InvocationTargetException e) {
      Throwable thrown = e.getCause();
      if (
        thrown instanceof RuntimeException || thrown instanceof Error || Reflection.methodThrows(method, thrown)
      ) throw thrown;
      throw new RemoteCallException(call, thrown, "The server responded with exception: " + thrown);
    }
  }

  public void createServerInputStream(InputStream stream, String name) {
    new ProxyStream(this, name, stream);
  }

  public void createServerOutputStream(OutputStream stream, String name) {
    new ProxyStream(this, name, stream);
  }

  /** The local name is that by which the other end tells this one to go on; null chooses one. */
  public InputStream connectToRemoteInputStream(String name, String localName) {
    return connectTo(name, localName).asInput();
  }

  public OutputStream connectToRemoteOutputStream(String name, String localName) {
    return connectTo(name, localName).asOutput();
  }

  private ProxyStream connectTo(String name, String localName) {
    return new ProxyStream(
      this,
      localName == null ? newName("stream:") : localName,
      createProxy(IDataStream.class, name)
    );
  }

  private synchronized String newName(String prefix) {
    return prefix + ++lastName;
  }

  /** A stream or a remote object stays here, and its name is sent. */
  Object toSend(Object value, Class declared) {
    Class type =
      value instanceof InputStream ? InputStream.class : value instanceof OutputStream ? OutputStream.class : null;
    if (type == null && value instanceof RemoteInterface) type = remoteInterface(declared, value.getClass());
    if (type == null) return value;
    ProxyHolder holder = new ProxyHolder();
    holder.interfaceName = type.getName();
    holder.targetObject = newName("proxy:");
    if (type.isInterface()) handler.addTarget(holder.targetObject, value, type);
    else new ProxyStream(this, holder.targetObject, value);
    return holder;
  }

  private static Class remoteInterface(Class declared, Class actual) {
    if (declared.isInterface() && RemoteInterface.class.isAssignableFrom(declared)) return declared;
    for (Class each : actual.getInterfaces()) {
      if (RemoteInterface.class.isAssignableFrom(each)) return each;
    }
    return remoteInterface(declared, actual.getSuperclass());
  }

  Object received(Object value, Class context) throws ClassNotFoundException {
    if (!(value instanceof ProxyHolder)) return value;
    ProxyHolder holder = (ProxyHolder) value;
    Class type = ValueReader.find(mString.toString(holder.interfaceName), context);
    if (type == InputStream.class) return connectToRemoteInputStream(holder.targetObject, null);
    if (type == OutputStream.class) return connectToRemoteOutputStream(holder.targetObject, null);
    if (RemoteInterface.class.isAssignableFrom(type)) return createProxy(type, holder.targetObject);
    throw new RemoteMethodException(
      type.getName() + " cannot be passed by proxy, since it does not extend RemoteInterface."
    );
  }
}
