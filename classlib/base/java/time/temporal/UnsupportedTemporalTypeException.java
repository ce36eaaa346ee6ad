package java.time.temporal;

import java.time.DateTimeException;

/** Reports a field or unit that a type does not have. */
public class UnsupportedTemporalTypeException extends DateTimeException {

  public UnsupportedTemporalTypeException(String message) {
    super(message);
  }
}
