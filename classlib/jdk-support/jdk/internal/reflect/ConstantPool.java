package jdk.internal.reflect;

import evemaker.internal.reflect.Metadata;

/** The constants of a class, as the JDK's parser of annotations reads them. */
public final class ConstantPool {

  private final Class<?> owner;

  public ConstantPool(Class<?> owner) {
    this.owner = owner;
  }

  public int getIntAt(int index) {
    return Metadata.intAt(owner, index);
  }

  public long getLongAt(int index) {
    return Metadata.longAt(owner, index);
  }

  public float getFloatAt(int index) {
    return Metadata.floatAt(owner, index);
  }

  public double getDoubleAt(int index) {
    return Metadata.doubleAt(owner, index);
  }

  public String getUTF8At(int index) {
    return Metadata.textAt(owner, index);
  }
}
