package java.beans;

/** A class does not have the property that was asked for. */
public class IntrospectionException extends Exception {

  public IntrospectionException(String message) {
    super(message);
  }
}
