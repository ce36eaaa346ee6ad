package java.time.zone;

import java.time.DateTimeException;

/** Reports a time zone that is not known. */
public class ZoneRulesException extends DateTimeException {

  public ZoneRulesException(String message) {
    super(message);
  }
}
