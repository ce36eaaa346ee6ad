package eve.ui.data;

import eve.data.Transferrable;
import eve.fx.IImage;
import eve.sys.DataConverter;
import eve.sys.Event;
import eve.sys.FieldTransfer;
import eve.sys.Reflection;
import eve.sys.Wrapper;
import eve.ui.Button;
import eve.ui.CellPanel;
import eve.ui.Control;
import eve.ui.Form;
import eve.ui.Gui;
import eve.ui.MenuItem;
import eve.ui.SoftKeyBar;
import eve.ui.event.ControlEvent;
import eve.ui.event.DataChangeEvent;
import eve.ui.event.MenuEvent;
import eve.ui.event.SoftKeyEvent;
import eve.util.mString;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Collections;
import java.util.Iterator;
import java.util.Vector;

/** A form whose controls are bound by name to the fields of an object, at first its own. */
public class Editor extends Form implements FieldListener {

  public static final int DoDataTransfer = 0x80000000;

  public Event currentEvent;
  public Vector fieldListeners = new Vector();
  public boolean fieldsWillNotBeAdded;
  public Object myObject = this;
  public Class objectClass;
  public Object sampleObject;
  public Vector transfers = new Vector();

  private static final int CHANGED = 1;
  private static final int ACTION = 2;
  private static final int EVENT = 3;

  private Object paused;

  public Editor() {}

  public Editor(Object edited) {
    setFields(edited);
  }

  /** Calls the public method named after the field, as in save_action(Editor), if there is one. */
  public static boolean invokeFieldHandlerMethod(Object handler, String field, Editor editor, String suffix) {
    String name = field.replace(' ', '_') + (suffix.startsWith("_") ? "" : "_") + suffix;
    Method method = Reflection.getMethod(handler.getClass(), name, new Class[] { Editor.class }, null, false);
    if (method != null) call(method, handler, editor);
    return method != null;
  }

  private static void call(Method method, Object target, Object argument) {
    try {
      method.setAccessible(true);
      method.invoke(target, argument);
    } catch (IllegalAccessException refused) {
      throw new IllegalStateException(refused);
    } catch (InvocationTargetException failed) {
      Throwable cause = failed.getCause();
      if (cause instanceof Error) throw (Error) cause;
      throw cause instanceof RuntimeException ? (RuntimeException) cause : new RuntimeException(cause);
    }
  }

  public final Object getEditedObject() {
    return myObject;
  }

  public final void setEditedObject(Object edited) {
    setObject(edited);
  }

  /** Takes the object, or the Class, whose fields are about to be added. */
  public void setFields(Object edited) {
    if (edited == null) return;
    objectClass = Reflection.toClass(edited);
    if (!(edited instanceof Class)) setObject(edited);
  }

  public void setFields(CellPanel panel, Object edited) {
    setFields(edited);
    LiveObject.addObjectToPanel(panel, this, edited, false);
  }

  public void setObject(Object edited) {
    myObject = edited;
    for (Object field : transfers) ((FieldTransfer) field).dataObject = edited;
    postEditorEvent(EditorEvent.OBJECT_SET, edited);
  }

  public void setData(Object data) {
    setObject(data);
    toControls();
  }

  public void getData(Object data) {
    fromControls(data);
  }

  public Control addField(Control control, String name) {
    return addField(control, name, null);
  }

  public Control addField(Control control, String name, DataConverter converter) {
    return addField(control, name, converter, false);
  }

  public Control addField(Control control, String name, DataConverter converter, boolean external) {
    FieldTransfer field = transferFor(name, control, converter);
    control.setFieldTransfer(field);
    addField(field);
    if (external) {
      control.addListener(event -> {
        if (!contains(control)) onEvent(event);
      });
    }
    return control;
  }

  FieldTransfer transferFor(String name, Control control, DataConverter converter) {
    Object sample = sampleObject != null ? sampleObject : myObject;
    boolean typed = objectClass != null && objectClass != Class.class && !objectClass.isInstance(sample);
    FieldTransfer field = new FieldTransfer(
      typed || sample == null ? objectClass : sample.getClass(),
      typed ? null : sample,
      name,
      control,
      converter != null ? converter : Gui.guiDataConverter != null ? Gui.guiDataConverter : new NumberText()
    );
    if (name.indexOf('$') >= 0) TypedName.apply(name, field, sample);
    field.dataObject = myObject;
    return field;
  }

  public void addField(FieldTransfer field) {
    transfers.add(field);
  }

  /** The bar's keys and menu items then reach action(), like buttons with those names. */
  public void addSoftKeysAsActions(SoftKeyBar bar) {
    bar.addListener(this);
  }

  public Control addExternalField(Control control, String name) {
    return addExternalField(control, name, null);
  }

  public Control addExternalField(Control control, String name, DataConverter converter) {
    return addField(control, name, converter, true);
  }

  public FieldTransfer findFieldTransfer(String name) {
    Vector found = findFields(name, null, null);
    return found.isEmpty() ? null : (FieldTransfer) found.get(0);
  }

  public FieldTransfer findFieldTransfer(Control control) {
    return findFieldTransfer(control, true);
  }

  public FieldTransfer findFieldTransfer(Control control, boolean searchParents) {
    for (; control != null && control != this; control = searchParents ? control.getParent() : null) {
      for (Object field : transfers) {
        if (((FieldTransfer) field).dataInterface == control) return (FieldTransfer) field;
      }
    }
    return null;
  }

  public Control findControlFor(String name) {
    FieldTransfer field = findFieldTransfer(name);
    return field != null && field.dataInterface instanceof Control ? (Control) field.dataInterface : null;
  }

  /** Both lists of names are separated by commas; without the first, every field is wanted. */
  protected Vector findFields(String wanted, String unwanted, Vector target) {
    if (target == null) target = new Vector();
    for (Object field : transfers) {
      if (
        (wanted == null || isAmong((FieldTransfer) field, wanted)) &&
        (unwanted == null || !isAmong((FieldTransfer) field, unwanted))
      ) {
        target.add(field);
      }
    }
    return target;
  }

  private static boolean isAmong(FieldTransfer field, String names) {
    for (String name : mString.split(names, ',')) {
      if (field.fieldName.equals(name.trim()) || field.fieldName.startsWith(name.trim() + ".")) return true;
    }
    return false;
  }

  public void modifyFields(String names, boolean apply, int set, int clear, boolean repaint) {
    for (Object field : findFields(names, null, null)) {
      Object face = ((FieldTransfer) field).dataInterface;
      if (!(face instanceof Control)) continue;
      ((Control) face).modify(apply ? set : clear, apply ? clear : set);
      if (repaint) ((Control) face).repaintNow();
    }
  }

  public void focusOn(String name, boolean selectAll) {
    Control control = findControlFor(name);
    if (control != null) control.takeFocus(selectAll ? ByKeyboard : ByRequest);
  }

  public void toControls() {
    toControls(myObject, null);
  }

  public void toControls(String names) {
    toControls(myObject, names);
  }

  public void toControls(Object source) {
    toControls(source, null);
  }

  public void toControls(Object source, String names) {
    transfer(source, names, null, FieldTransfer.FROM_OBJECT);
  }

  public void fromControls() {
    fromControls(myObject, null);
  }

  public void fromControls(String names) {
    fromControls(myObject, names);
  }

  public void fromControls(Object target) {
    fromControls(target, null);
  }

  public void fromControls(Object target, String names) {
    transfer(target, names, null, FieldTransfer.TO_OBJECT);
  }

  protected void transfer(Object owner, String wanted, String unwanted, int direction) {
    if (owner == null) return;
    transfer(owner, findFields(wanted, unwanted, null).iterator(), direction);
    postEditorEvent(direction == FieldTransfer.TO_OBJECT ? EditorEvent.FROM_CONTROLS : EditorEvent.TO_CONTROLS, wanted);
  }

  public void transfer(Object owner, Iterator fields, int direction) {
    while (fields.hasNext()) {
      FieldTransfer field = (FieldTransfer) fields.next();
      try {
        transfer(owner, field, direction);
      } catch (RuntimeException failed) {
        if (!handleTransferError(failed, field, direction)) throw failed;
      }
    }
  }

  private static void transfer(Object owner, FieldTransfer field, int direction) {
    Object face = field.dataInterface;
    // A button called "back" or "close" only shares its name with a form's own button or picture.
    boolean isCommand = face instanceof Button && (field.fieldType == IImage.class || field.fieldType == Control.class);
    if (isCommand || field.fieldType == MenuItem.class) return;
    boolean toObject = direction == FieldTransfer.TO_OBJECT;
    Object value = face instanceof Transferrable ? null : field.getFieldValue(owner);
    boolean simple = value == null || value instanceof String || value instanceof Number || value instanceof Boolean;
    // A control takes or fills a whole object through setData and getData, if it has them.
    Method whole =
      simple || face == null
        ? null
        : Reflection.getMethod(
            face.getClass(),
            toObject ? "getData" : "setData",
            new Class[] { Object.class },
            null,
            false
          );
    if (whole != null) {
      call(whole, face, value);
    } else if (!(value instanceof Control) && !(face instanceof Editor)) {
      field.transfer(owner, direction);
    }
  }

  /** True if the error needs no more attention. */
  protected boolean handleTransferError(Exception error, FieldTransfer field, int direction) {
    return false;
  }

  public boolean convertData(Wrapper source, Class sourceType, Wrapper target, Class targetType) {
    return source.convertData(source, sourceType, target, targetType);
  }

  public void make(boolean remake) {
    toControls();
    super.make(remake);
  }

  public Object pauseCurrentEventThread() {
    return pauseEventThread();
  }

  public void resumeCurrentEventThread(Object paused) {
    resumeEventThread(paused);
  }

  public void pauseThisEventThread() {
    if (paused == null) paused = pauseEventThread();
  }

  public void resumeThisEventThread() {
    if (paused != null) resumeEventThread(paused);
    paused = null;
  }

  public boolean enableScrolling(boolean on) {
    return enableScrolling(on, on);
  }

  public void shown() {
    super.shown();
    postEditorEvent(EditorEvent.SHOWN, null);
  }

  protected void formClosing() {
    super.formClosing();
    postEditorEvent(EditorEvent.CLOSED, null);
  }

  protected boolean canExit(int code) {
    EditorEvent event = new EditorEvent(EditorEvent.CAN_EXIT, this, null);
    event.canExitCode = code;
    postEditorEvent(event);
    return event.canExit && super.canExit(code);
  }

  protected void postEditorEvent(int type, Object parameter) {
    postEditorEvent(new EditorEvent(type, this, parameter));
  }

  protected void postEditorEvent(EditorEvent event) {
    fire(new FieldTransfer("_editor_"), event, EVENT);
  }

  /** The edited object hears first, then the listeners, then the editor. */
  private void fire(FieldTransfer field, Object event, int kind) {
    if (myObject != this && myObject instanceof FieldListener) {
      fireFieldEvent((FieldListener) myObject, field, event, kind);
    }
    for (Object listener : fieldListeners.toArray()) {
      if (listener != myObject && listener != this) fireFieldEvent((FieldListener) listener, field, event, kind);
    }
    fireFieldEvent(this, field, event, kind);
  }

  protected void fireFieldEvent(FieldListener listener, FieldTransfer field, Object event, int kind) {
    if (kind == CHANGED) {
      listener.fieldChanged(field, this);
    } else if (kind == ACTION) {
      listener.action(field, this);
    } else {
      listener.fieldEvent(field, this, event);
    }
  }

  public void fireFieldEvent(Iterator fields, Object event, int kind) {
    while (fields.hasNext()) fire((FieldTransfer) fields.next(), event, kind);
  }

  public void fireFieldChanged(String names) {
    fireFieldEvent(findFields(names, null, null).iterator(), null, CHANGED);
  }

  public void dataChanged() {
    dataChanged(null);
  }

  public void dataChanged(String names) {
    toControls(names);
    notifyDataChange();
  }

  private FieldTransfer fieldOf(Event event) {
    return event.target instanceof Control ? findFieldTransfer((Control) event.target) : null;
  }

  public void onDataChangeEvent(DataChangeEvent event) {
    FieldTransfer field = fieldOf(event);
    if (field != null) {
      currentEvent = event;
      event.fieldName = field.fieldName;
      // Only this control: another may show the same field, and still holds its old value.
      if (myObject != null) {
        transfer(myObject, Collections.singleton(field).iterator(), FieldTransfer.TO_OBJECT);
        postEditorEvent(EditorEvent.FROM_CONTROLS, field.fieldName);
      }
      fire(field, event, CHANGED);
    }
    super.onDataChangeEvent(event);
  }

  public void onControlEvent(ControlEvent event) {
    currentEvent = event;
    FieldTransfer field = fieldOf(event);
    if (field != null) {
      fire(field, event, event.type == ControlEvent.PRESSED && !isInnerField(event, field) ? ACTION : EVENT);
    }
    super.onControlEvent(event);
    if (field != null && field.fieldType == MenuItem.class && event.type == MenuEvent.SELECTED) {
      itemChosen(field, (MenuEvent) event);
    }
  }

  /** A menu's field holds the item that was last chosen from it. */
  private void itemChosen(FieldTransfer field, MenuEvent event) {
    if (!(event.selectedItem instanceof MenuItem)) return;
    Transferrable choice = (transfer, value, isGet) -> value.setObject(event.selectedItem) != null;
    new FieldTransfer(myObject.getClass(), myObject, field.fieldName, choice, null).transfer(FieldTransfer.TO_OBJECT);
    fire(field, event, CHANGED);
  }

  private static boolean isInnerField(Event event, FieldTransfer field) {
    return field.dataInterface instanceof Editor && event.target != field.dataInterface;
  }

  public void menuItemSelected(MenuItem item) {
    String name = item.action == null ? item.label : item.action;
    if (name != null && !name.isEmpty()) fire(new FieldTransfer(name), currentEvent, ACTION);
    super.menuItemSelected(item);
  }

  public void onSoftKey(SoftKeyEvent event) {
    if (event.proxy == null && event.selectedItem == null && event.action != null) {
      fire(new FieldTransfer(event.action), event, ACTION);
    }
    super.onSoftKey(event);
  }

  public void action(FieldTransfer field, Editor editor) {
    action(field.fieldName, editor);
  }

  public void action(String name, Editor editor) {
    invokeFieldHandlerMethod(this, name, editor, "action");
  }

  public void fieldChanged(FieldTransfer field, Editor editor) {
    fieldChanged(field.fieldName, editor);
  }

  public void fieldChanged(String name, Editor editor) {
    invokeFieldHandlerMethod(this, name, editor, "changed");
  }

  public void fieldEvent(FieldTransfer field, Editor editor, Object event) {}
}
