package eve.sys;

import eve.io.File;
import eve.io.StreamUtils;
import eve.util.ByteArray;
import eve.util.Utils;
import eve.util.mString;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Hashtable;
import java.util.Objects;
import java.util.Vector;

/** Reads the name, members and attributes of a class file. */
public class ClassFile {

  public static final int CONSTANT_Class = 7;
  public static final int CONSTANT_Double = 6;
  public static final int CONSTANT_Fieldref = 9;
  public static final int CONSTANT_Float = 4;
  public static final int CONSTANT_Integer = 3;
  public static final int CONSTANT_InterfaceMethodref = 11;
  public static final int CONSTANT_Long = 5;
  public static final int CONSTANT_Methodref = 10;
  public static final int CONSTANT_NameAndType = 12;
  public static final int CONSTANT_String = 8;
  public static final int CONSTANT_Utf8 = 1;

  private static final int POOL_START = 10;

  public ByteArray data;
  public int size;
  public int accessFlags;
  public String name;
  public String superClassName;
  public boolean hasNativeMethods;
  public Hashtable fields;
  public Hashtable methods;
  public ClassConstantData constantData;
  /** Where each entry of the constant pool starts. */
  private final int[] constants;
  private final int poolEnd;

  public ClassFile(File file) throws IOException {
    this(StreamUtils.readAllBytes(null, file.toReadableStream(), null, -1, StreamUtils.CLOSE_INPUT));
  }

  public ClassFile(ByteArray data) {
    this.data = data;
    size = data.length;
    if (size < POOL_START || Utils.readInt(data.data, 0, 4) != 0xcafebabe) {
      throw new IllegalArgumentException("Not a class file");
    }
    constants = new int[u2(8)];
    int at = POOL_START;
    for (int i = 1; i < constants.length; i++) {
      constants[i] = at;
      int tag = data.data[at];
      if (tag == CONSTANT_Long || tag == CONSTANT_Double) i++;
      at += 1 + sizeOfConstant(tag, at);
    }
    poolEnd = at;
    constantData = new ClassConstantData(this);
    getClassInfo();
  }

  private int u2(int at) {
    return Utils.readInt(data.data, at, 2);
  }

  private int sizeOfConstant(int tag, int at) {
    if (tag == CONSTANT_Utf8) return 2 + u2(at + 1);
    if (tag == CONSTANT_Long || tag == CONSTANT_Double) return 8;
    // Tags from 15 on are method handles, method types, dynamic constants, modules and packages.
    if (tag == 15) return 3;
    return tag == CONSTANT_Class || tag == CONSTANT_String || tag == 16 || tag >= 19 ? 2 : 4;
  }

  public String getString(int index) {
    int at = constants[index];
    return data.data[at] == CONSTANT_Utf8
      ? Utils.decodeJavaUtf8String(data.data, at + 3, u2(at + 1))
      : getString(u2(at + 1));
  }

  public boolean getClassInfo() {
    accessFlags = u2(poolEnd);
    name = getString(u2(poolEnd + 2));
    superClassName = u2(poolEnd + 4) == 0 ? null : getString(u2(poolEnd + 4));
    return true;
  }

  public String className() {
    return name.replace('/', '.');
  }

  /** Fills the two tables, and gives the place of the class's own first attribute. */
  public int getFieldsAndMethods() {
    fields = new Hashtable();
    methods = new Hashtable();
    int at = poolEnd + 8 + 2 * u2(poolEnd + 6);
    for (Hashtable table : new Hashtable[] { fields, methods }) {
      int count = u2(at);
      for (at += 2; count > 0; count--) {
        FieldMethod member = table == fields ? new ClassField(this, at) : new ClassMethod(this, at);
        table.put(member.toKey(), member);
        hasNativeMethods |= Modifier.isNative(member.modifiers);
        at = member.endingOffset;
      }
    }
    return at;
  }

  public Attribute getAttributeAt(int at) {
    Attribute attribute = new Attribute();
    attribute.data = data.data;
    attribute.name = getString(u2(at));
    attribute.lengthOfData = attribute.readInt(at + 2);
    attribute.startOfData = at + 6;
    return attribute;
  }

  /** Reads a count and that many attributes. */
  public Vector getAttributesAt(int at, Vector destination) {
    if (destination == null) destination = new Vector();
    int count = u2(at);
    for (at += 2; count > 0; count--) {
      Attribute attribute = getAttributeAt(at);
      destination.addElement(attribute);
      at = attribute.startOfData + attribute.lengthOfData;
    }
    return destination;
  }

  public boolean equals(Object other) {
    return other instanceof ClassFile && name.equals(((ClassFile) other).name);
  }

  public int hashCode() {
    return name.hashCode();
  }

  public String toString() {
    return name;
  }

  /** An attribute; places count from the start of the class file. */
  public static class Attribute {

    public byte[] data;
    public String name;
    public int startOfData;
    public int lengthOfData;

    protected Attribute() {}

    public int readShort(int at) {
      return Utils.readInt(data, at, 2);
    }

    public int readInt(int at) {
      return Utils.readInt(data, at, 4);
    }

    public String toString() {
      return name;
    }
  }

  /** A field or a method. */
  public static class FieldMethod {

    public int modifiers;
    public String name;
    public String parameters;
    public String type;
    public int numberOfAttributes;
    public int indexOfFirstAttribute;
    public int endingOffset;
    private final ClassFile owner;

    public FieldMethod(ClassFile owner, int at) {
      this.owner = owner;
      modifiers = owner.u2(at);
      name = owner.getString(owner.u2(at + 2));
      String descriptor = owner.getString(owner.u2(at + 4));
      parameters = descriptor.substring(0, descriptor.indexOf(')') + 1);
      type = descriptor.substring(parameters.length());
      numberOfAttributes = owner.u2(at + 6);
      indexOfFirstAttribute = at + 8;
      endingOffset = indexOfFirstAttribute;
      for (Object attribute : getAttributes(null)) endingOffset += 6 + ((Attribute) attribute).lengthOfData;
    }

    public Vector getAttributes(Vector destination) {
      return owner.getAttributesAt(indexOfFirstAttribute - 2, destination);
    }

    public String toKey() {
      return name + parameters;
    }

    public String toString() {
      return (Modifier.isNative(modifiers) ? "*" : "") + toKey() + ":" + type;
    }
  }

  /** A field. */
  public static class ClassField extends FieldMethod {

    public ClassField(ClassFile owner, int at) {
      super(owner, at);
    }
  }

  /** A method. */
  public static class ClassMethod extends FieldMethod {

    public ClassMethod(ClassFile owner, int at) {
      super(owner, at);
    }
  }

  protected String getClassName() {
    return name;
  }

  protected UtfStringConstant getUtfString(int index) {
    return constantData.getUtfString(index);
  }

  /** The folder that must be on the class path for this file to be found, or null if its folders do not match its package. */
  public File getClassPathFrom(File file) {
    String[] parts = mString.split(name, '/');
    File folder = file.getParentFile();
    for (int i = parts.length - 2; i >= 0 && folder != null; i--) folder = folder.getFileExt().equals(parts[i])
      ? folder.getParentFile()
      : null;
    return folder;
  }

  /** The constant pool. */
  public static class ClassConstantData {

    private final ClassFile file;

    ClassConstantData(ClassFile file) {
      this.file = file;
    }

    public int size() {
      return file.constants.length - 1;
    }

    public int getEndingOffset() {
      return file.poolEnd;
    }

    public int getType(int index) {
      return file.constants[index] == 0 ? 0 : file.data.data[file.constants[index]];
    }

    /** The place after the constant's tag. The name of the type is for the message, if it has another. */
    public int offsetOfData(int index, int type, String typeName) {
      if (getType(index) != type) throw new IllegalArgumentException("Index: " + index + " is not a " + typeName);
      return file.constants[index] + 1;
    }

    public String getString(int index) {
      return file.getString(index);
    }

    public int getClassNameIndex(int index) {
      return file.u2(offsetOfData(index, CONSTANT_Class, "Class"));
    }

    public String getClassName(int index) {
      return getString(getClassNameIndex(index));
    }

    public UtfStringConstant getUtfString(int index) {
      int at = offsetOfData(index, CONSTANT_Utf8, "UTF8 String");
      UtfStringConstant made = new UtfStringConstant();
      made.length = file.u2(at);
      made.size = made.length + 3;
      made.bytes = Arrays.copyOfRange(file.data.data, at + 2, at + 2 + made.length);
      made.string_value = getString(index);
      return made;
    }
  }

  /** A string of the pool, with its bytes, their number, and the size of the whole constant. */
  public static class UtfStringConstant {

    public String _fields = "length,string_value,size";
    public String string_value;
    public byte[] bytes;
    public int length;
    public int size;

    public boolean equals(Object other) {
      return (
        other instanceof UtfStringConstant && Objects.equals(string_value, ((UtfStringConstant) other).string_value)
      );
    }

    public int hashCode() {
      return Objects.hashCode(string_value);
    }

    public String toString() {
      return string_value;
    }
  }
}
