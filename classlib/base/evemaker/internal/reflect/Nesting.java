package evemaker.internal.reflect;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;

/** Where a class stands among other classes, from its InnerClasses, EnclosingMethod and NestHost attributes. */
public final class Nesting {

  public boolean isNested;
  /** The internal name of the class that it is a member of, or null. */
  public String outerName;
  /** Empty for an anonymous class. */
  public String simpleName;
  public int accessFlags;

  private final Class<?> type;

  public Nesting(Class<?> type) {
    this.type = type;
    String name = internalName(type);
    Attribute entries = Attribute.find(type, null, "InnerClasses");
    for (int count = entries == null ? 0 : entries.u2(); count > 0 && !isNested; count--) {
      isNested = name.equals(entries.text());
      String outer = entries.text();
      String simple = entries.text();
      accessFlags = entries.u2();
      outerName = isNested ? outer : null;
      simpleName = simple == null ? "" : simple;
    }
  }

  public Class<?> enclosingClass() {
    Attribute enclosing = Attribute.find(type, null, "EnclosingMethod");
    return enclosing == null ? null : Metadata.classNamed(type, enclosing.text());
  }

  /** The method or constructor that the class is declared in, if it is of the given kind. */
  public <T> T enclosing(Class<T> kind) {
    Attribute enclosing = Attribute.find(type, null, "EnclosingMethod");
    if (enclosing == null) return null;
    Class<?> owner = Metadata.classNamed(type, enclosing.text());
    int index = enclosing.u2();
    if (index == 0) return null;
    String[] symbol = Metadata.symbolAt(type, index);
    Object handle = Metadata.find(Metadata.methods(owner), symbol[0], symbol[1]);
    if (handle == null) return null;
    Object member = symbol[0].equals("<init>") ? new Constructor<>(owner, handle) : new Method(owner, handle);
    return kind.isInstance(member) ? kind.cast(member) : null;
  }

  public Class<?> nestHost() {
    if (Members.adoptedNestHost(type) != null) return Members.adoptedNestHost(type);
    Attribute host = Attribute.find(type, null, "NestHost");
    return host == null ? type : Metadata.classNamed(type, host.text());
  }

  /** Those declared, or else the public ones of the class and its superclasses. */
  public Class<?>[] memberClasses(boolean visible) {
    List<Class<?>> members = new ArrayList<>();
    for (Class<?> owner = type; owner != null; owner = visible ? owner.getSuperclass() : null) {
      Attribute entries = Attribute.find(owner, null, "InnerClasses");
      for (int count = entries == null ? 0 : entries.u2(); count > 0; count--) {
        String inner = entries.text();
        boolean isMember = internalName(owner).equals(entries.text());
        entries.text();
        boolean isPublic = Modifier.isPublic(entries.u2());
        if (isMember && (isPublic || !visible)) members.add(Metadata.classNamed(owner, inner));
      }
    }
    return members.toArray(new Class<?>[0]);
  }

  private static String internalName(Class<?> type) {
    return type.getName().replace('.', '/');
  }
}
