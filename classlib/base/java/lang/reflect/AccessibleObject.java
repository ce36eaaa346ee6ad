package java.lang.reflect;

import evemaker.internal.reflect.Annotations;
import evemaker.internal.reflect.CallStack;
import evemaker.internal.reflect.Metadata;
import java.lang.annotation.Annotation;

/** What fields, methods and constructors share: the VM's handle, and the check of who may use them. */
public class AccessibleObject implements AnnotatedElement {

  final Class<?> owner;
  final Object handle;
  final int flags;

  private boolean accessible;
  // Finding the caller takes a stack trace, so a member that passed the check once is not checked again.
  private boolean checked;

  /** For a subclass that stands for no member of a class. */
  protected AccessibleObject() {
    owner = null;
    handle = null;
    flags = 0;
  }

  AccessibleObject(Class<?> owner, Object handle) {
    this.owner = owner;
    this.handle = handle;
    flags = Metadata.flags(handle);
  }

  /** Not in the standard API: the handle that {@link Metadata} takes. */
  public static Object handleOf(AccessibleObject member) {
    return member.handle;
  }

  public static void setAccessible(AccessibleObject[] members, boolean accessible) {
    for (AccessibleObject member : members) member.setAccessible(accessible);
  }

  public void setAccessible(boolean accessible) {
    this.accessible = accessible;
  }

  public final boolean trySetAccessible() {
    accessible = true;
    return true;
  }

  public boolean isAccessible() {
    return accessible;
  }

  public final boolean canAccess(Object target) {
    return accessible || isOpenTo(CallStack.callerOf(AccessibleObject.class));
  }

  public Annotation[] getDeclaredAnnotations() {
    return Annotations.declaredOn(owner, handle);
  }

  public boolean equals(Object other) {
    return (
      other == this ||
      (handle != null && other instanceof AccessibleObject && ((AccessibleObject) other).handle == handle)
    );
  }

  public int hashCode() {
    return handle == null ? super.hashCode() : owner.getName().hashCode() ^ Metadata.name(handle).hashCode();
  }

  final void checkUse(Object target) throws IllegalAccessException {
    checkAccess();
    if (!Modifier.isStatic(flags) && !owner.isAssignableFrom(target.getClass())) {
      throw new IllegalArgumentException("object is not an instance of declaring class");
    }
  }

  final void checkAccess() throws IllegalAccessException {
    if (accessible || checked || Modifier.isPublic(flags)) return;
    Class<?> caller = CallStack.callerOf(AccessibleObject.class);
    checked = isOpenTo(caller);
    if (checked) return;
    String modifiers = " with modifiers \"" + Modifier.toString(flags) + "\"";
    throw new IllegalAccessException(caller + " cannot access a member of " + owner + modifiers);
  }

  private boolean isOpenTo(Class<?> caller) {
    if (Modifier.isPublic(flags)) return true;
    if (Modifier.isPrivate(flags)) return caller.getNestHost() == owner.getNestHost();
    if (Modifier.isProtected(flags) && owner.isAssignableFrom(caller)) return true;
    return caller.getClassLoader() == owner.getClassLoader() && caller.getPackageName().equals(owner.getPackageName());
  }
}
