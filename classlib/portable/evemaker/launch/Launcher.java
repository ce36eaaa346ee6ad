package evemaker.launch;

import eve.sys.Vm;
import evemaker.support.Fields;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;

/** Starts a program from Eve's command line: switches, a class name, then the program's arguments. */
public final class Launcher {

  private Launcher() {}

  public static void main(String[] words) {
    int at = 0;
    try {
      at = Switches.read(words);
    } catch (IllegalArgumentException e) {
      quit(e.getMessage());
    }
    if (at == words.length) quit("No class to start was given.");
    String name = words[at].replace('/', '.');
    String[] arguments = Arrays.copyOfRange(words, at + 1, words.length);
    System.setProperty("evemaker.startingClass", name);
    if (Switches.given.containsKey("u")) applySavedOptions();
    try {
      start(Class.forName(name, false, Thread.currentThread().getContextClassLoader()), arguments);
    } catch (InvocationTargetException e) {
      Launcher.<RuntimeException>rethrow(e.getCause());
    } catch (ClassNotFoundException e) {
      quit("The class " + name + " was not found.");
    } catch (ReflectiveOperationException e) {
      quit("The class " + name + " cannot be started: it needs a constructor without parameters.");
    }
  }

  /** The name is put together here, or every built application would carry the options and the Launcher. */
  private static void applySavedOptions() {
    try {
      Class.forName("eve.ui.VM".concat("Options")).getMethod("doApply").invoke(null);
    } catch (ReflectiveOperationException e) {
      System.err.println("The switch /u is ignored: this program cannot read the Launcher's options.");
    }
  }

  private static void start(Class<?> type, String[] arguments) throws ReflectiveOperationException {
    Method eveMain = entryPoint(type, "eveMain");
    Method main = entryPoint(type, "main");
    // Many applets also have a main method, which a page never called.
    if (inherits(type, "java.applet.Applet") && (main == null || Switches.given.containsKey("w"))) {
      Class.forName("evemaker.applet.AppletPlayer")
        .getMethod("play", Class.class, String[].class)
        .invoke(null, type, arguments);
      return;
    }
    Vm.startEve(arguments);
    if (eveMain != null) eveMain.invoke(null, (Object) arguments);
    if (main != null) {
      main.invoke(null, (Object) arguments);
    } else if (inherits(type, "eve.ui.Form")) {
      Class.forName("eve.ui.Application")
        .getMethod("startApplication", String[].class)
        .invoke(null, (Object) arguments);
      type.getMethod("execute").invoke(Fields.open(type.getDeclaredConstructor()).newInstance());
      Vm.exit(0);
    } else if (eveMain == null && Runnable.class.isAssignableFrom(type)) {
      ((Runnable) Fields.open(type.getDeclaredConstructor()).newInstance()).run();
    } else if (eveMain == null) {
      quit("The class " + type.getName() + " has no static main or eveMain method, and is not a Form.");
    }
  }

  private static Method entryPoint(Class<?> type, String name) {
    try {
      Method method = type.getMethod(name, String[].class);
      return Modifier.isStatic(method.getModifiers()) ? Fields.open(method) : null;
    } catch (NoSuchMethodException e) {
      return null;
    }
  }

  private static boolean inherits(Class<?> type, String name) {
    return type != null && (type.getName().equals(name) || inherits(type.getSuperclass(), name));
  }

  /** Lets the program's own exception end the thread as if nothing stood between them. */
  @SuppressWarnings("unchecked")
  private static <T extends Throwable> void rethrow(Throwable failure) throws T {
    throw (T) failure;
  }

  static void quit(String message) {
    System.err.println(message);
    System.exit(1);
  }
}
