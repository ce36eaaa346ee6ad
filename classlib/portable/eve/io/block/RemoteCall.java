package eve.io.block;

import eve.sys.Handle;
import eve.sys.Reflection;
import eve.sys.TimeOut;
import eve.sys.TimedOutException;
import eve.sys.Wrapper;
import eve.util.ArraySection;
import eve.util.ByteArray;
import eve.util.ByteEncodable;
import eve.util.ByteEncoder;
import evemaker.support.Fields;
import evemaker.support.ValueReader;
import evemaker.support.ValueWriter;
import java.io.IOException;
import java.io.StreamCorruptedException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;

/** One call of a distant method: its arguments, and as a handle its outcome. */
public class RemoteCall extends Handle implements ByteEncodable {

  /** Stands for an exception whose class this end lacks. */
  public static class UnknownException extends Exception {

    public UnknownException() {}

    public UnknownException(String message) {
      super(message);
    }
  }

  /** The name and descriptor, such as "add(II)I". */
  public String method;
  public String retType;
  public String id;
  /** In milliseconds; with 0 the handler's applies. */
  public int timeOut;
  public boolean replied;
  /** What the method threw. */
  public Throwable invocationError;
  /** Where the classes of the result and of an exception are looked for first. */
  public Class classCreator;
  public RemoteCallHandler myHandler;
  private final List<Wrapper> arguments = new ArrayList<>();
  private TimeOut patience;

  public RemoteCall(String nameAndDescriptor) {
    named(nameAndDescriptor);
  }

  public RemoteCall(String name, Class[] parameters, Class result) {
    this(
      Reflection.getEncodedMethod(
        name,
        parameters == null ? Reflection.emptyClasses : parameters,
        result == null ? void.class : result
      )
    );
  }

  public RemoteCall(Method method) {
    this(Reflection.getEncodedMethod(method));
    classCreator = method.getDeclaringClass();
  }

  public RemoteCall(byte[] bytes, int start, int count) throws StreamCorruptedException, ClassNotFoundException {
    this(bytes, start, count, null);
  }

  RemoteCall(byte[] bytes, int start, int count, Class context)
    throws StreamCorruptedException, ClassNotFoundException {
    String name = ByteEncoder.encoder.decodeStringField(bytes, start, count, CallMessage.METHOD);
    ArraySection values = ByteEncoder.encoder.getFieldByteArray(bytes, start, count, CallMessage.PARAMETERS, null);
    if (name == null || values == null) throw new StreamCorruptedException("This is not a remote call.");
    named(name);
    id = ByteEncoder.encoder.decodeStringField(bytes, start, count, CallMessage.ID);
    ValueReader reader = new ValueReader(bytes, values.startIndex, values.length, context);
    while (reader.hasMore()) arguments.add(reader.wrapped(new Wrapper()));
  }

  private void named(String nameAndDescriptor) {
    method = nameAndDescriptor;
    retType = method.indexOf(')') < 0 ? null : method.substring(method.indexOf(')') + 1);
  }

  private char[] parameterTypes() {
    if (method.indexOf('(') < 0) throw new IllegalArgumentException(
      "\"" + method + "\" needs its descriptor, as in \"add(II)I\"."
    );
    return Reflection.getParameterTypesAsEncodedType(method.substring(method.indexOf('(')));
  }

  public RemoteCall add(long value) {
    return addParameter((Object) value);
  }

  public RemoteCall add(double value) {
    return addParameter((Object) value);
  }

  public RemoteCall add(char value) {
    return addParameter((Object) value);
  }

  public RemoteCall add(boolean value) {
    return addParameter((Object) value);
  }

  public RemoteCall add(Object value) {
    return addParameter(value);
  }

  public RemoteCall addParameter(Wrapper value) {
    return addParameter(value == null ? null : value.toJavaWrapper());
  }

  /** A boxed number is converted to the type of its parameter. */
  public RemoteCall addParameter(Object value) {
    if (value instanceof Wrapper) return addParameter((Wrapper) value);
    char[] types = parameterTypes();
    char type = arguments.size() < types.length ? types[arguments.size()] : 'V';
    boolean isNumeric = "BSIJFD".indexOf(type) >= 0;
    if (type == 'L' || type == '[') {
      arguments.add(new Wrapper().setObject(value));
    } else if (isNumeric && value instanceof Number) {
      Class wanted = Reflection.forEncodedName(String.valueOf(type));
      Number number = (Number) value;
      Object converted =
        type == 'F' || type == 'D'
          ? Reflection.toWrapper(wanted, number.doubleValue())
          : Reflection.toWrapper(wanted, number.longValue());
      arguments.add(new Wrapper().fromJavaWrapper(converted));
    } else if ((type == 'Z' && value instanceof Boolean) || (type == 'C' && value instanceof Character)) {
      arguments.add(new Wrapper().fromJavaWrapper(value));
    } else {
      throw new IllegalArgumentException("Argument " + (arguments.size() + 1) + " does not suit " + method + ".");
    }
    return this;
  }

  public RemoteCall set(Wrapper[] values) {
    return setParameters(values);
  }

  public RemoteCall setParameters(Object[] values) {
    arguments.clear();
    if (values != null) for (Object value : values) addParameter(value);
    return this;
  }

  public RemoteCall setClassCreator(Class context) {
    classCreator = context;
    return this;
  }

  public RemoteCall setTimeout(int millis) {
    timeOut = millis;
    return this;
  }

  /** The same call, not yet made. */
  public RemoteCall getCopy() {
    RemoteCall copy = new RemoteCall(method).setClassCreator(classCreator).setTimeout(timeOut);
    copy.myHandler = myHandler;
    copy.arguments.addAll(arguments);
    return copy;
  }

  public int encodeBytes(ByteArray destination) throws IllegalStateException {
    if (method.indexOf('(') < 0 || arguments.size() < parameterTypes().length) {
      throw new IllegalStateException("All the parameters have not been set.");
    }
    ByteArray values = new ByteArray();
    for (Wrapper argument : arguments) new ValueWriter(values).value(argument);
    return (
      ByteEncoder.encoder.encodeField(destination, CallMessage.METHOD, method) +
      ByteEncoder.encoder.encodeField(destination, CallMessage.PARAMETERS, values.toBytes())
    );
  }

  public Wrapper call() throws RemoteCallException, TimedOutException, InvocationTargetException {
    return call(myHandler, null);
  }

  public Wrapper call(String target) throws RemoteCallException, TimedOutException, InvocationTargetException {
    return call(myHandler, target);
  }

  public Wrapper call(RemoteCallHandler handler, String target)
    throws InvocationTargetException, RemoteCallException, TimedOutException {
    if (callAndWait(handler, target).succeeded()) return getReturnValue();
    if (error instanceof InvocationTargetException) throw (InvocationTargetException) error;
    if (error instanceof TimedOutException) throw (TimedOutException) error;
    if (error instanceof RemoteCallException) throw (RemoteCallException) error;
    throw new RemoteCallException(this, error, method + " failed: " + error);
  }

  public RemoteCall callAsync() {
    return callAsync(myHandler, null);
  }

  public RemoteCall callAsync(RemoteCallHandler handler, String target) {
    myHandler = handler;
    replied = false;
    error = invocationError = null;
    returnValue = patience = null;
    set(Running);
    if (!handler.call(this, target)) end(new RemoteCallException(this, null, "Connection to remote host closed."));
    return this;
  }

  public RemoteCall callAndWait(RemoteCallHandler handler, String target) {
    callAsync(handler, target);
    if (!waitUntilCompletion(patience)) end(new TimedOutException());
    return this;
  }

  /** The handler calls this as the call leaves, which starts its time. */
  public void sent() {
    int usual = myHandler instanceof RemoteCallHandlerObject ? ((RemoteCallHandlerObject) myHandler).timeOut : 0;
    int millis = timeOut == 0 ? usual : timeOut;
    patience = millis > 0 ? new TimeOut(millis) : null;
  }

  /** Ends the call if its time is up, and says whether it is over. */
  boolean isOver() {
    if (patience != null && patience.hasExpired()) end(new TimedOutException());
    return hasStopped();
  }

  synchronized void end(Throwable failure) {
    if (hasStopped()) return;
    error = failure;
    set(Failed);
  }

  /** Takes the other end's answer. */
  public void reply(ByteArray reply) {
    try {
      replied = true;
      if (CallMessage.text(reply, CallMessage.SUCCEEDED) == null) {
        invocationError = CallMessage.failureIn(reply, classCreator);
        end(new InvocationTargetException(invocationError));
        return;
      }
      ArraySection result = ByteEncoder.encoder.findField(reply.data, 0, reply.length, CallMessage.RESULT, null);
      Wrapper value = new Wrapper().setType(Wrapper.VOID);
      if (result != null) new ValueReader(reply.data, result.startIndex, result.length, classCreator).wrapped(value);
      synchronized (this) {
        if (hasStopped()) return;
        returnValue = value;
        set(Succeeded);
      }
    } catch (IOException | ClassNotFoundException | RuntimeException | LinkageError e) {
      end(e);
    }
  }

  public Wrapper getReturnValue() {
    return (Wrapper) returnValue;
  }

  public Throwable getException() {
    return invocationError;
  }

  public ByteArray invokeOn(Object target, Class type) {
    return invokeOn(target, type, null);
  }

  /** Makes the call here, and gives the reply to send. Only the public methods of the type can be reached. */
  public ByteArray invokeOn(Object target, Class type, RemoteCallTask connection) {
    ByteArray reply = new ByteArray();
    invokeOn(target, type, reply, connection);
    return reply;
  }

  protected boolean invokeOn(Object target, Class type, ByteArray reply, RemoteCallTask connection) {
    try {
      Method found = find(type == null ? target.getClass() : type);
      Object[] values = Wrapper.toJavaWrappers(arguments.toArray(Wrapper.noParameter));
      for (int i = 0; connection != null && i < values.length; i++) values[i] = connection.received(
        values[i],
        target.getClass()
      );
      Object result = Fields.open(found).invoke(target, values);
      Class returned = found.getReturnType();
      ByteArray success = CallMessage.add(new ByteArray(), CallMessage.SUCCEEDED, "");
      if (connection != null) result = connection.toSend(result, returned);
      if (returned != void.class) new ValueWriter(success)
        .text(CallMessage.RESULT)
        .value(result, returned.isPrimitive());
      reply.append(success.data, 0, success.length);
      return true;
    } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
      invocationError = e instanceof InvocationTargetException ? e.getCause() : e;
      ByteArray failure = CallMessage.failure(invocationError);
      reply.append(failure.data, 0, failure.length);
      return false;
    }
  }

  private Method find(Class type) {
    String wanted = method.substring(0, method.indexOf(')') + 1);
    for (Method candidate : type.getMethods()) {
      if (Modifier.isStatic(candidate.getModifiers()) || !wanted.startsWith(candidate.getName() + "(")) continue;
      if (candidate.getDeclaringClass() == RemoteCallTask.class) continue;
      // Such as wait and getClass.
      if (candidate.getDeclaringClass() == Object.class && Modifier.isFinal(candidate.getModifiers())) continue;
      if (Reflection.getEncodedMethod(candidate).startsWith(wanted)) return candidate;
    }
    throw new NoSuchMethodError(method);
  }

  public String toString() {
    return method;
  }
}
