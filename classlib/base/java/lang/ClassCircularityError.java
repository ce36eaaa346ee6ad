package java.lang;

/** Reports a class that is its own ancestor. */
public class ClassCircularityError extends LinkageError {

  public ClassCircularityError() {}

  public ClassCircularityError(String message) {
    super(message);
  }
}
