package java.io;

/** A class that does not match its serialized form. */
public class InvalidClassException extends ObjectStreamException {

  public String classname;

  public InvalidClassException(String reason) {
    super(reason);
  }

  public InvalidClassException(String classname, String reason) {
    super(reason);
    this.classname = classname;
  }

  public InvalidClassException(String message, Throwable cause) {
    super(message, cause);
  }

  public InvalidClassException(String classname, String message, Throwable cause) {
    super(message, cause);
    this.classname = classname;
  }

  public String getMessage() {
    return classname == null ? super.getMessage() : classname + "; " + super.getMessage();
  }
}
