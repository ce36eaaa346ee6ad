package eve.io.block;

import eve.io.MemoryStream;
import eve.sys.Handle;
import eve.sys.IRemoteProxyMaker;
import evemaker.support.Fields;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.net.Socket;

/** Sets up remote calls through some interfaces, as their caller or as their server. */
public class RemoteProxy implements IRemoteProxyMaker {

  private static final int TEST_BUFFER_BYTES = 64 * 1024;

  public Class[] interfaces;
  public ClassLoader proxyClassLoader;
  public String defaultTargetName;
  public long callTimeoutInMillis = 15000;
  public boolean closeIfTimedOut;
  /** It matters once {@link RemoteCallHandlerObject#alwaysMultiThreaded} is cleared. */
  public boolean multiThreaded;
  private RemoteCallTask task;

  public RemoteProxy() {}

  public RemoteProxy(Class type) {
    this(type, 0, null);
  }

  public RemoteProxy(Class type, int options, ClassLoader loader) {
    this(new Class[] { type }, (options & OPTION_IS_MULTITHREADED) != 0);
    closeIfTimedOut = (options & OPTION_CLOSE_ON_TIMEOUT) != 0;
    proxyClassLoader = loader;
  }

  public RemoteProxy(Class[] interfaces, boolean multiThreaded) {
    this.interfaces = interfaces;
    this.multiThreaded = multiThreaded;
  }

  /** Fills each array with two streams; what one output takes, the other input gives. */
  public static void createTestStreams(InputStream[] inputs, OutputStream[] outputs) {
    MemoryStream.pipe2(inputs, outputs, TEST_BUFFER_BYTES);
  }

  public void setConnection(Socket socket) throws IOException {
    setConnection(socket.getInputStream(), socket.getOutputStream());
  }

  public void setConnection(Object input, Object output) throws IOException {
    task = started(RemoteCallTask.handlerOn(input, output));
  }

  public Handle makeServerObject(Object target, Object input, Object output) throws IOException {
    RemoteCallHandlerObject handler = RemoteCallTask.handlerOn(input, output);
    if (interfaces == null || interfaces[0] == null) handler.addTarget(defaultTargetName, target, null);
    else if (interfaces.length == 1) handler.addTarget(defaultTargetName, target, interfaces[0]);
    else handler.addTarget(defaultTargetName, onlyThroughInterfaces(target), null);
    task = started(handler);
    return handler;
  }

  private Object onlyThroughInterfaces(Object target) {
    return Proxy.newProxyInstance(target.getClass().getClassLoader(), interfaces, (proxy, method, arguments) -> {
      try {
        return Fields.open(method).invoke(target, arguments);
      } catch (InvocationTargetException e) {
        throw e.getCause();
      }
    });
  }

  private RemoteCallTask started(RemoteCallHandlerObject handler) {
    RemoteCallTask made = new RemoteCallTask();
    made.proxyClassLoader = proxyClassLoader;
    made.closesOnTimeOut = closeIfTimedOut;
    handler.runInSingleThread = !multiThreaded;
    handler.timeOut = (int) Math.min(callTimeoutInMillis, Integer.MAX_VALUE);
    made.start(handler);
    return made;
  }

  /** A proxy whose calls reach the target through streams in memory. */
  public Object createTestConnection(Object target) throws IOException {
    InputStream[] inputs = new InputStream[2];
    OutputStream[] outputs = new OutputStream[2];
    createTestStreams(inputs, outputs);
    makeServerObject(target, inputs[0], outputs[0]);
    setConnection(inputs[1], outputs[1]);
    return createProxy();
  }

  public Object createProxy() {
    return createProxy(defaultTargetName);
  }

  public Object createProxy(String target) {
    if (task == null) throw new IllegalStateException("Call setConnection before createProxy.");
    return task.createProxy(interfaces, target);
  }

  public Handle getRunningHandle() {
    return task == null ? null : task.handler;
  }

  public long getTimeOut() {
    return callTimeoutInMillis;
  }

  public void setTimeOut(long millis) {
    callTimeoutInMillis = millis;
    if (task != null) task.handler.timeOut = (int) Math.min(millis, Integer.MAX_VALUE);
  }

  public boolean isOpen() {
    return task != null && !task.handler.closed;
  }

  public void close() {
    if (task != null) task.close();
  }
}
