import eve.data.DataObject;
import eve.reflect.Modifier;
import eve.reflect.Reflect;
import eve.sys.*;
import java.io.IOException;
import java.util.Vector;

/** Handles that report on subtasks, and methods that are called by name. */
public class EveCalls extends Facts {

  public static class Calculator {

    final Handle release = new Handle();

    public static String shout(String text) {
      return text + "!";
    }

    public int twice(int value) {
      return 2 * value;
    }

    public int broken() throws IOException {
      throw new IOException();
    }

    public String join(String text, long whole, double part, boolean flag, char letter) {
      return text + whole + part + flag + letter;
    }

    public Object held() {
      return release.waitForReturnValue();
    }
  }

  public interface Doubler {
    int twice(int value);
    int broken() throws IOException;
    int absent();
  }

  public static class Item extends DataObject {

    public int count;
    public String name;
  }

  static String state(Handle handle) {
    return (
      Integer.toHexString(handle.check()) + " " + handle.returnValue + " " + handle.error + " " + handle.shouldStop
    );
  }

  static String outcome(Handle handle) {
    handle.waitUntilCompletion();
    return Integer.toHexString(handle.check() & ~Handle.Running) + " " + handle.returnValue + " " + handle.error;
  }

  static Handle running() {
    Handle handle = new Handle();
    handle.set(Handle.Running);
    return handle;
  }

  static Handle failed(Throwable error) {
    Handle handle = running();
    handle.fail(error);
    return handle;
  }

  static String thrown(Runnable action) {
    try {
      action.run();
      return "nothing";
    } catch (Throwable failure) {
      return failure + " from " + failure.getCause();
    }
  }

  public static void main(String[] args) {
    Vm.startEve(args);
    for (Handle other : new Handle[] {
      running(),
      failed(new IOException("bad")),
      new Handle(Handle.Aborted, null),
      new Handle(Handle.Success, "done"),
    }) {
      show("subtask", () -> {
        Handle main = running();
        return all(main.waitOnSuccess(other, TimeOut.Immediate, false), state(main), state(other));
      });
      show("checkAbortFail", () -> {
        Handle main = running();
        return all(main.checkAbortFail(other, true), state(main), other.shouldStop);
      });
      show("throwRuntimeError", () ->
        all(thrown(other::throwRuntimeError), thrown(() -> other.throwRuntimeError(new Error("given"))))
      );
      show("convertError", () -> other.convertError(IllegalStateException.class, "fallback"));
      show("getReturnValue", () -> other.getReturnValue(TimeOut.Immediate, false));
    }
    show("unchecked error", () -> thrown(() -> failed(new ArithmeticException("own")).throwRuntimeError("given")));
    show("late", () -> {
      Handle handle = running();
      return all(
        handle.waitOnSuccess(TimeOut.Immediate),
        handle.shouldStop,
        Integer.toHexString(handle.check()),
        handle.error.getClass()
      );
    });
    show("stoppable", () -> {
      Handle handle = running();
      Handle waiting = handle.getStoppableWaitOnSuccess();
      waiting.stop(0);
      return all(outcome(waiting), handle.shouldStop, outcome(failed(new IOException()).getStoppableWaitOnSuccess()));
    });
    show("stopped task", () -> {
      Vector seen = new Vector();
      Handle started = new Handle();
      Task task = new Task() {
        protected void doRun() {
          started.succeed(null);
          seen.add(sleep(50_000));
          seen.add(sleep(1));
          seen.add(succeed("too late"));
        }
      };
      task.start();
      started.waitUntilCompletion();
      task.stop(0);
      return all(outcome(task), seen);
    });
    show("asked to stop", () -> {
      Handle one = running();
      Handle two = running();
      one.stop(0);
      two.stop(0);
      return all(one.succeed("late"), state(one), two.fail(new IOException()), state(two));
    });
    show("getFinalReturnValue", () -> {
      Handle done = new Handle(Handle.Success, "done");
      Handle busy = running();
      return all(done.getFinalReturnValue(), done.shouldStop, busy.getFinalReturnValue(), busy.shouldStop);
    });
    show("formatDouble", () -> {
      char[] chars = new char[9];
      return new String(chars, 1, Convert.formatDouble(-2.25, chars, 1, 0));
    });
    Calculator calculator = new Calculator();
    show("AsyncTask", () ->
      all(
        outcome(AsyncTask.invokeOn(calculator, "twice(I)I", all(4))),
        outcome(AsyncTask.invokeOn(calculator, "broken()I", null)),
        outcome(AsyncTask.invokeOn(calculator, "absent()I", null)),
        outcome(AsyncTask.invokeOn(Calculator.class, "shout(Ljava/lang/String;)", all("a"))),
        outcome(new AsyncTask("EveCalls$Calculator", "twice(I)I").invoke(calculator, all(3)))
      )
    );
    show("SlowTaskException", () -> {
      try {
        return SlowTaskException.checkSlowTask(calculator, Calculator.class, "held()", null, 1);
      } catch (SlowTaskException slow) {
        calculator.release.succeed("at last");
        return all(slow.waitForReturnValue(), SlowTaskException.checkSlowTask(slow.getHandle(), 1));
      }
    });
    show("SystemThreadTask", () -> {
      SystemThreadTask task = new SystemThreadTask() {
        protected boolean doTask(Object data) {
          return data != null;
        }
      };
      return all(task.execute("data"), task.execute("data", true));
    });
    show("MethodCall", () -> {
      MethodCall call = new MethodCall("join(Ljava/lang/String;JDZC)Ljava/lang/String;");
      return all(
        call.name,
        call.parameterTypes,
        call.retType,
        call.add("s").add(1L).add(2.5).add(true).add('c').invokeOn(calculator),
        call.reset().invokeOn(calculator, "fallback"),
        new MethodCall("twice(I)I").add(4L).invokeOn(calculator, -1L),
        new MethodCall("broken()I").invokeOn(calculator, -1L)
      );
    });
    show("absent MethodCall", () -> new MethodCall("absent()V").invokeOn(calculator));
    show("ClassMethod", () -> {
      ClassMethod method = new ClassMethod("EveCalls$Calculator", "twice(I)I", false);
      method.getParameters()[0].setInt(4);
      return all(
        method.canInvokeOn(calculator),
        method.canInvokeOn("text"),
        method.invoke(calculator).toString(),
        method.invoke("text"),
        new ClassMethod("Absent", "twice(I)I", false).exists()
      );
    });
    Doubler proxy = (Doubler) new Type(Calculator.class).newProxyInstance(Doubler.class);
    show("proxy", () -> all(proxy.twice(2), proxy.equals(proxy), proxy.equals(calculator)));
    show("proxy's exception", proxy::broken);
    show("proxy's absent method", proxy::absent);
    show("wrong arguments", () ->
      all(
        new Type(Calculator.class).invoke(calculator, "twice(I)I", all()),
        new Type(Calculator.class).invoke(null, "twice(I)I", all(1)),
        new Type("Ljava/lang/String;")
      )
    );
    show("descriptors", () ->
      all(
        Reflection.getParameterTypesAsEncodedType("f(ILa/B;[J[[La/B;)V"),
        Reflection.findEncodedFieldOrMethodType(Calculator.class, "twice(I)"),
        Reflection.findEncodedFieldOrMethodType(Item.class, "name"),
        Reflection.getEncodedClassNameOnly(Vector.class),
        Reflection.getEncodedName(int[].class, new StringBuffer(">")),
        Reflection.getWrapperType(int[].class),
        Reflection.isInstanceof("java.lang.Object", String.class),
        Reflect.typeToString("[Ljava/lang/String;"),
        Reflect.getMethodParameterList("f(IJ)V"),
        Modifier.toString(Modifier.PUBLIC | Modifier.FINAL),
        eve.reflect.Array.getLength("text")
      )
    );
    show("copyField", () -> {
      Item one = new Item();
      Item two = new Item();
      one.count = 1;
      one.name = "one";
      return all(
        Reflection.copyField("count", one, two, Item.class),
        two.count,
        two.name,
        ((Item) Reflection.getCachedCopy(one)).name
      );
    });
    show("Wrapper", () ->
      all(
        new Wrapper().setInt(5).isCompatibleWith(Wrapper.LONG),
        new Wrapper().setObject("").isCompatibleWith('['),
        new Wrapper().setObject("12").doubleValue(),
        new Wrapper().setLong(7).booleanValue(),
        new Wrapper().setInt(5).isNull(),
        Wrapper.toEveWrappers(all(3, 4), new Class[] { int.class, Object.class })[1].getType()
      )
    );
    show("resources", () -> {
      mThread.putResource("key", "value");
      ResourceCache cache = new ResourceCache();
      Vector spare = new Vector();
      cache.cache(calculator, spare);
      return all(
        mThread.getResource("key"),
        mThread.getResource(new Thread(), "key"),
        cache.getCached(calculator, Vector.class) == spare,
        cache.getCached(calculator, Vector.class, false)
      );
    });
    show("Vm", () -> {
      Vm.debug("debugged", 0);
      Vm.debug("again", 1);
      Vm.debug(5, 0);
      return all(
        Vm.getApplet(),
        Vm.getCallingClassName("eve.sys.Vm"),
        Vm.processCommandLine("a \"b c\" d"),
        Registry.expandString("a%NO_SUCH_VARIABLE%b"),
        Registry.expandString("%PATH%>").equals(System.getenv("PATH") + ">")
      );
    });
    System.exit(0);
  }
}
