package eve.ui;

import eve.data.PropertyList;
import eve.sys.Handle;
import java.util.Arrays;

/** Puts another form in the place of one, and brings the first back when that closes. */
public class ExecTransfer implements Runnable {

  public static final int CREATE_NEW_FORM = 1;
  public static final int NEW_FORM_EXITED = 3;
  public static final int RECREATE_ORIGINAL_FORM = 2;

  public boolean doTransfer;
  public Handle handle;
  public boolean newFormChecksFileSaverOnExit;
  public boolean oldFileSaverListensToNewForm;
  public IFileSaver saver;
  public PropertyList sourceProperties;

  private final Form source;
  private final Object factory;
  private final String method;
  private Form shown;

  public ExecTransfer(Form source) {
    this(source, true);
  }

  public ExecTransfer(Form source, boolean doTransfer) {
    this(source, doTransfer, null, null);
  }

  public ExecTransfer(Form source, Object factory, String method) {
    this(source, true, factory, method);
  }

  /** The factory is an object, or a class, with a method of that name that is like createForm. */
  public ExecTransfer(Form source, boolean doTransfer, Object factory, String method) {
    this.source = source;
    this.doTransfer = doTransfer;
    this.factory = factory;
    this.method = method;
    saver = source.getFileSaver();
    sourceProperties = source.getProperties();
    if (factory != null) creator();
  }

  private java.lang.reflect.Method creator() {
    for (
      Class<?> type = factory instanceof Class ? (Class<?>) factory : factory.getClass();
      type != null;
      type = type.getSuperclass()
    ) {
      for (java.lang.reflect.Method each : type.getDeclaredMethods()) {
        if (
          each.getName().equals(method) &&
          Arrays.equals(each.getParameterTypes(), new Class<?>[] { ExecTransfer.class, int.class, int.class })
        ) {
          return evemaker.support.Fields.open(each);
        }
      }
    }
    throw new IllegalArgumentException(factory + " has no method " + method + "(ExecTransfer, int, int)");
  }

  public Form getOrignalForm() {
    return source;
  }

  public Form createForm(ExecTransfer transfer, int stage, int exitValue) {
    if (factory == null) return stage == RECREATE_ORIGINAL_FORM ? source : null;
    try {
      return (Form) creator().invoke(factory instanceof Class ? null : factory, transfer, stage, exitValue);
    } catch (ReflectiveOperationException fault) {
      throw new IllegalStateException("The method " + method + " could not make a form", fault);
    }
  }

  /** Starts the transfer, in a thread of its own. */
  public Form stopSourceForm(int exitValue) {
    shown = createForm(this, CREATE_NEW_FORM, exitValue);
    if (shown == null) return null;
    if (doTransfer) handle = source.closeForTransfer();
    new Thread(this).start();
    return shown;
  }

  public void run() {
    if (shown == null) {
      stopSourceForm(0);
      return;
    }
    if (saver != null && (oldFileSaverListensToNewForm || newFormChecksFileSaverOnExit)) {
      shown.setFileSaver(saver, newFormChecksFileSaverOnExit);
    }
    int exitValue = shown.execute();
    createForm(this, NEW_FORM_EXITED, exitValue);
    if (!doTransfer) return;
    Form back = createForm(this, RECREATE_ORIGINAL_FORM, exitValue);
    if (back == null) {
      Form.stopFormHandle(handle, exitValue);
      return;
    }
    if (saver != null && back.getFileSaver() == null) back.setFileSaver(saver, true);
    back.exec(handle);
  }
}
