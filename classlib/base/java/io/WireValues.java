package java.io;

import java.lang.reflect.Array;

/** Primitive values and arrays of them, as a stream of objects holds them. A code is the type's descriptor. */
final class WireValues {

  private WireValues() {}

  static Object read(DataInputStream wire, char code) throws IOException {
    switch (code) {
      case 'Z':
        return wire.readBoolean();
      case 'B':
        return wire.readByte();
      case 'C':
        return wire.readChar();
      case 'S':
        return wire.readShort();
      case 'I':
        return wire.readInt();
      case 'J':
        return wire.readLong();
      case 'F':
        return wire.readFloat();
      default:
        return wire.readDouble();
    }
  }

  /** Null stands for zero. */
  static void write(DataOutputStream wire, char code, Object value) throws IOException {
    if (code == 'Z') wire.writeBoolean(Boolean.TRUE.equals(value));
    else if (code == 'C') wire.writeChar(value == null ? 0 : (Character) value);
    else writeNumber(wire, code, value == null ? (Number) 0 : (Number) value);
  }

  private static void writeNumber(DataOutputStream wire, char code, Number value) throws IOException {
    if (code == 'B') wire.writeByte(value.intValue());
    else if (code == 'S') wire.writeShort(value.intValue());
    else if (code == 'I') wire.writeInt(value.intValue());
    else if (code == 'J') wire.writeLong(value.longValue());
    else if (code == 'F') wire.writeFloat(value.floatValue());
    else wire.writeDouble(value.doubleValue());
  }

  static void readAll(DataInputStream wire, char code, Object array) throws IOException {
    int length = Array.getLength(array);
    if (code == 'B') wire.readFully((byte[]) array);
    else if (code == 'I') for (int i = 0; i < length; i++) ((int[]) array)[i] = wire.readInt();
    else for (int i = 0; i < length; i++) Array.set(array, i, read(wire, code));
  }

  static void writeAll(DataOutputStream wire, char code, Object array) throws IOException {
    if (code == 'B') wire.write((byte[]) array);
    else if (code == 'I') for (int value : (int[]) array) wire.writeInt(value);
    else for (int i = 0; i < Array.getLength(array); i++) write(wire, code, Array.get(array, i));
  }
}
