package eve.sys;

import java.lang.ref.Reference;
import java.lang.ref.SoftReference;
import java.lang.ref.WeakReference;

/** A weak or soft reference that can be pointed at another object. */
public class WeakRef {

  private final boolean isSoft;
  private Reference<Object> reference;

  public WeakRef() {
    this(null, false);
  }

  public WeakRef(boolean isSoft) {
    this(null, isSoft);
  }

  public WeakRef(Object target) {
    this(target, false);
  }

  public WeakRef(Object target, boolean isSoft) {
    this.isSoft = isSoft;
    set(target);
  }

  public static Object get(WeakRef ref) {
    return ref == null ? null : ref.get();
  }

  public static WeakRef set(WeakRef ref, Object target) {
    return ref == null ? new WeakRef(target) : ref.set(target);
  }

  public static WeakRef clear(WeakRef ref) {
    return ref == null ? null : ref.clear();
  }

  public Object get() {
    return reference.get();
  }

  public WeakRef set(Object target) {
    reference = isSoft ? new SoftReference<>(target) : new WeakReference<>(target);
    return this;
  }

  public WeakRef clear() {
    reference.clear();
    return this;
  }

  public boolean isSoftRef() {
    return isSoft;
  }
}
