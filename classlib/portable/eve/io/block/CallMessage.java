package eve.io.block;

import eve.sys.Reflection;
import eve.util.ByteArray;
import eve.util.ByteEncoder;
import eve.util.mString;
import evemaker.support.ValueReader;
import evemaker.support.ValueWriter;
import java.io.StreamCorruptedException;

/** The named fields of a call or its reply. */
final class CallMessage {

  static final String METHOD = "<m>";
  static final String PARAMETERS = "<p>";
  static final String IS_CALL = "<c>";
  static final String TARGET = "<t>";
  static final String ID = "<id>";
  static final String IS_REPLY = "<r>";
  static final String SUCCEEDED = "<OK>";
  static final String RESULT = "<ret>";
  static final String FAILED = "<err>";
  static final String EXCEPTION = "<ex>";
  static final String EXCEPTION_MESSAGE = "<em>";

  private CallMessage() {}

  static ByteArray add(ByteArray message, String name, String text) {
    if (text != null) new ValueWriter(message).text(name).text(text);
    return message;
  }

  /** Null if there is no such field. */
  static String text(ByteArray message, String name) throws StreamCorruptedException {
    return ByteEncoder.encoder.decodeStringField(message, name);
  }

  static ByteArray failure(Throwable failure) {
    ByteArray reply = add(new ByteArray(), EXCEPTION, failure.getClass().getName());
    return add(add(reply, EXCEPTION_MESSAGE, failure.getMessage()), FAILED, "Error");
  }

  /** The exception that a reply names, as nearly as it can be made here. */
  static Throwable failureIn(ByteArray reply, Class context) throws StreamCorruptedException {
    String name = mString.toString(text(reply, EXCEPTION));
    String message = text(reply, EXCEPTION_MESSAGE);
    Object made = null;
    try {
      Class type = ValueReader.find(name, context);
      if (Throwable.class.isAssignableFrom(type)) {
        if (message != null) made = Reflection.newInstance(type, "(Ljava/lang/String;)", new Object[] { message });
        if (made == null) made = Reflection.newInstance(type);
      }
    } catch (ClassNotFoundException onlyTheServerHasIt) {
      made = null;
    }
    return made != null
      ? (Throwable) made
      : new RemoteCall.UnknownException(message == null ? name : name + ": " + message);
  }
}
