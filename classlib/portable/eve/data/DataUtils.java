package eve.data;

import eve.sys.Reflection;
import eve.util.IntArray;
import eve.util.mString;
import evemaker.support.Fields;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Finds the data fields of objects and the nodes of trees. */
public class DataUtils {

  /** A class's own data fields: those that its {@code _fields} string names, or else the public ones. */
  private static List<Field> ownFields(Class type, Object owner) {
    List<Field> fields = new ArrayList<>();
    Field list = Reflection.getField(type, "_fields", true);
    Object names = list == null || owner == null ? null : Fields.get(list, owner);
    if (names instanceof String) return Arrays.asList(named(type, (String) names));
    for (Field field : type.getDeclaredFields()) {
      if (
        (field.getModifiers() & (Modifier.PUBLIC | Modifier.STATIC | Modifier.FINAL)) == Modifier.PUBLIC &&
        !field.getName().startsWith("_")
      ) {
        fields.add(field);
      }
    }
    return fields;
  }

  static Field[] named(Class type, String names) {
    List<Field> fields = new ArrayList<>();
    for (String name : mString.split(names, ',')) {
      Field field = Reflection.getField(type, name.trim().split("\\$")[0], false);
      if (field != null) fields.add(field);
    }
    return fields.toArray(new Field[0]);
  }

  public static Field[] getCachedFieldList(Class type, Object owner, boolean declaredOnly) {
    List<Field> fields = new ArrayList<>();
    for (; type != null && type != Object.class; type = declaredOnly ? null : type.getSuperclass()) fields.addAll(
      0,
      ownFields(type, owner)
    );
    return fields.toArray(new Field[0]);
  }

  public static String getFieldList(Object owner, boolean declaredOnly) {
    return getFieldList(owner.getClass(), owner, declaredOnly);
  }

  public static String getFieldList(Class type, Object owner, boolean declaredOnly) {
    StringBuilder names = new StringBuilder();
    for (Field field : getCachedFieldList(type, owner, declaredOnly))
      names.append(names.length() == 0 ? "" : ",").append(field.getName());
    return names.toString();
  }

  public static String nameToPrompt(String name) {
    StringBuilder prompt = new StringBuilder();
    char previous = '_';
    for (char c : name.substring(0, (name + "$").indexOf('$')).toCharArray()) {
      boolean startsWord = previous == '_' || (Character.isUpperCase(c) && !Character.isUpperCase(previous));
      if (c != '_' && startsWord && prompt.length() > 0) prompt.append(' ');
      if (c != '_') prompt.append(startsWord ? Character.toUpperCase(c) : c);
      previous = c;
    }
    return prompt.toString();
  }

  public static boolean isNamed(Object candidate, String name) {
    return candidate instanceof Named && ((Named) candidate).isNamed(name);
  }

  public static TreeNode findNamedChild(TreeNode parent, String name) {
    for (int i = 0; i < parent.getChildCount(); i++) {
      if (isNamed(parent.getChild(i), name)) return parent.getChild(i);
    }
    return null;
  }

  public static TreeNode getParent(TreeNode node, int levels) {
    for (; node != null && levels > 0; levels--) node = node.getParent();
    return node;
  }

  public static TreeNode getChildAt(TreeNode node, int[] address) {
    for (int i = 0; node != null && i < address.length; i++) node = node.getChild(address[i]);
    return node;
  }

  public static TreeNode getSibling(TreeNode node, int distance) {
    TreeNode parent = node.getParent();
    int index = parent == null ? -1 : parent.indexOfChild(node) + distance;
    return index < 0 || index >= parent.getChildCount() ? null : parent.getChild(index);
  }

  public static int[] addressOfChild(TreeNode root, TreeNode node) {
    IntArray address = new IntArray();
    for (; node != root; node = node.getParent()) {
      if (node.getParent() == null) return null;
      address.insert(node.getParent().indexOfChild(node), 0);
    }
    return address.toIntArray();
  }

  /** Takes a path of names such as "a/b"; null when it leads nowhere. */
  public static int[] addressOfChild(TreeNode root, String path) {
    TreeNode node = root;
    for (String name : mString.split(path, '/')) {
      if (node != null) node = findNamedChild(node, name);
    }
    return node == null || node == root ? null : addressOfChild(root, node);
  }

  /** Joins with commas what each of an object's classes has in a field of that name, the base class's first. */
  public static String appendAllFields(String name, Object owner, boolean declaredOnly) {
    List<String> values = new ArrayList<>();
    for (Class type = owner.getClass(); type != null; type = declaredOnly ? null : type.getSuperclass()) {
      Field field = Reflection.getField(type, name, true);
      String value = field == null ? "" : mString.toString(Fields.get(field, owner));
      if (!value.isEmpty()) values.add(0, value);
    }
    return String.join(",", values);
  }

  /** A class and its superclasses, the base first, as far as they descend from the one that is named. */
  public static Class[] getCachedClassList(Class type, String base) {
    List<Class> classes = new ArrayList<>();
    for (
      ;
      type != null && (base == null || Reflection.isTypeOf(type, base.replace('/', '.')));
      type = type.getSuperclass()
    ) classes.add(0, type);
    return classes.toArray(new Class[0]);
  }
}
