package eve.io.block;

import eve.sys.RemoteMethodException;
import eve.sys.Task;
import eve.sys.ThreadPool;
import eve.util.ByteArray;
import eve.util.mString;
import evemaker.remote.Threads;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.Hashtable;
import java.util.Map;

/** One end of a connection that carries calls in both directions. As a task it reads the connection until that closes. */
public class RemoteCallHandlerObject extends Task implements RemoteCallHandler {

  private static final int KEEP_ALIVE_MILLIS = 1000;
  private static final int MOST_RUNNING_CALLS = 256;

  /** While this is set, runInSingleThread is overruled. */
  public static boolean alwaysMultiThreaded = true;
  public static boolean useThreadPool;
  protected static ThreadPool threadPool;

  /** How many milliseconds a call waits for its reply, unless it has a limit of its own. With 0 there is none. */
  public int timeOut = 5000;
  /** Makes the calls that arrive one at a time, in their order. */
  public boolean runInSingleThread;
  /** What broke the connection. */
  public IOException ioException;
  protected BlockInputStream in;
  protected BlockOutputStream out;
  protected volatile boolean closed;
  RemoteCallTask connection;

  private final Map<String, Object> targets = new Hashtable<>();
  private final Map<String, Class> targetClasses = new Hashtable<>();
  private final Map<String, RemoteCall> unanswered = new HashMap<>();
  private final ThreadPool inOrder = new ThreadPool(0, 1);
  private int lastId;
  private int runningCalls;

  public RemoteCallHandlerObject() {}

  public RemoteCallHandlerObject(BlockInputStream in, BlockOutputStream out) {
    setStreams(in, out);
  }

  public RemoteCallHandlerObject(InputStream in, OutputStream out) {
    setStreams(in, out);
  }

  public static synchronized ThreadPool getThreadPool() {
    if (threadPool == null) threadPool = new ThreadPool();
    return threadPool;
  }

  public void setStreams(InputStream in, OutputStream out) {
    setStreams(new BlockInputStream(in), new BlockOutputStream(out));
  }

  public void setStreams(BlockInputStream in, BlockOutputStream out) {
    this.in = in;
    this.out = out;
  }

  /** Offers the public methods of the type, or with null of the object's class. The target with no name is the default. */
  public void addTarget(String name, Object target, Class type) {
    targetClasses.put(mString.toString(name), type == null ? target.getClass() : type);
    targets.put(mString.toString(name), target);
  }

  public void removeTarget(String name) {
    targets.remove(mString.toString(name));
    targetClasses.remove(mString.toString(name));
  }

  public void freeProxy(String name) {
    removeTarget(name);
  }

  public Object findTarget(String name) {
    return targets.get(mString.toString(name));
  }

  public Class getTargetClass(Object target) {
    synchronized (targets) {
      for (Map.Entry<String, Object> each : targets.entrySet()) {
        if (each.getValue() == target) return targetClasses.get(each.getKey());
      }
    }
    return target.getClass();
  }

  public boolean call(RemoteCall call, String target) {
    ByteArray message = new ByteArray();
    call.encodeBytes(message);
    synchronized (unanswered) {
      if (closed) return false;
      call.id = String.valueOf(++lastId);
      call.sent();
      unanswered.put(call.id, call);
    }
    CallMessage.add(message, CallMessage.IS_CALL, "");
    CallMessage.add(message, CallMessage.TARGET, target);
    try {
      sendData(CallMessage.add(message, CallMessage.ID, call.id));
    } catch (BlockTooBigException e) {
      call.end(e);
    } catch (IOException e) {
      broke(e);
    }
    return true;
  }

  public void sendData(ByteArray block) throws IOException {
    out.writeBlock(block);
  }

  public ByteArray getData(ByteArray destination) throws IOException {
    return in.readBlock(destination);
  }

  public void runInCurrentThread() {
    setFlags(Running, 0);
    run();
  }

  protected void doRun() {
    Threads.startDaemon(this::keepAlive);
    try {
      for (ByteArray message; (message = getData(null)) != null; ) {
        if (message.length > 0) receive(message);
      }
    } catch (IOException e) {
      broke(e);
    } finally {
      close();
    }
  }

  private void receive(ByteArray message) throws IOException {
    String id = CallMessage.text(message, CallMessage.ID);
    if (CallMessage.text(message, CallMessage.IS_REPLY) != null) {
      RemoteCall call;
      synchronized (unanswered) {
        call = unanswered.remove(id);
      }
      if (call != null) call.reply(message);
      return;
    }
    String target = CallMessage.text(message, CallMessage.TARGET);
    if (countCalls(1) > MOST_RUNNING_CALLS) throw new IOException(
      "The other end has more than " + MOST_RUNNING_CALLS + " calls under way."
    );
    Runnable work = () -> answer(message, target, id);
    if (runInSingleThread && !alwaysMultiThreaded) inOrder.addTask(work);
    else if (useThreadPool) getThreadPool().addTask(work);
    else new Thread(work).start();
  }

  private synchronized int countCalls(int more) {
    return (runningCalls += more);
  }

  private void answer(ByteArray message, String targetName, String id) {
    ByteArray reply;
    try {
      Object target = findTarget(targetName);
      // Word that a stream is ready may cross its closing.
      if (target == null && ProxyStream.READY.equals(CallMessage.text(message, CallMessage.METHOD))) {
        sendReply(CallMessage.add(new ByteArray(), CallMessage.SUCCEEDED, ""), id);
        return;
      }
      if (target == null) throw new RemoteMethodException(
        "Nothing is offered under the name \"" + mString.toString(targetName) + "\"."
      );
      reply = doInvoke(target, new RemoteCall(message.data, 0, message.length, target.getClass()));
    } catch (IOException | ClassNotFoundException | RuntimeException | LinkageError e) {
      reply = CallMessage.failure(e);
    } finally {
      countCalls(-1);
    }
    sendReply(reply, id);
  }

  private void sendReply(ByteArray reply, String id) {
    try {
      try {
        sendData(addressed(reply, id));
      } catch (BlockTooBigException e) {
        sendData(addressed(CallMessage.failure(new IOException("The result cannot be sent. " + e.getMessage())), id));
      }
    } catch (IOException e) {
      broke(e);
    }
  }

  private static ByteArray addressed(ByteArray reply, String id) {
    return CallMessage.add(CallMessage.add(reply, CallMessage.IS_REPLY, ""), CallMessage.ID, id);
  }

  protected ByteArray doInvoke(Object target, RemoteCall call) {
    return call.invokeOn(target, getTargetClass(target), connection);
  }

  /** An empty block now and then finds a broken connection. The same beat ends the calls that no thread waits for. */
  private void keepAlive() {
    try {
      for (sleep(KEEP_ALIVE_MILLIS); !closed; sleep(KEEP_ALIVE_MILLIS)) {
        synchronized (unanswered) {
          unanswered.values().removeIf(RemoteCall::isOver);
        }
        sendData(new ByteArray());
      }
    } catch (IOException e) {
      broke(e);
    }
  }

  private void broke(IOException cause) {
    if (!closed) ioException = cause;
    close();
  }

  public void stop(int reason) {
    super.stop(reason);
    close();
  }

  public void close() {
    RemoteCall[] waiting;
    synchronized (unanswered) {
      if (closed) return;
      closed = true;
      waiting = unanswered.values().toArray(new RemoteCall[0]);
      unanswered.clear();
    }
    closeConnection();
    for (RemoteCall call : waiting)
      call.end(new RemoteCallException(call, ioException, "Connection to remote host closed."));
    for (Object target : targets.values().toArray()) {
      if (target instanceof ProxyStream) Threads.discard(((ProxyStream) target)::close);
    }
    if (connection != null) connection.connectionClosed();
  }

  public void closeConnection() {
    if (in != null) Threads.discard(in::close);
    if (out != null) Threads.discard(out::close);
  }
}
