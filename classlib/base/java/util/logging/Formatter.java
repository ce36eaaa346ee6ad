package java.util.logging;

import java.text.MessageFormat;
import java.util.ResourceBundle;

/** Turns log records into text. */
public abstract class Formatter {

  protected Formatter() {}

  public abstract String format(LogRecord record);

  public String getHead(Handler handler) {
    return "";
  }

  public String getTail(Handler handler) {
    return "";
  }

  public String formatMessage(LogRecord record) {
    String message = record.getMessage();
    ResourceBundle bundle = record.getResourceBundle();
    if (bundle != null && message != null && bundle.containsKey(message)) message = bundle.getString(message);
    Object[] parameters = record.getParameters();
    if (message == null || parameters == null || parameters.length == 0 || !message.matches("(?s).*\\{\\d.*")) {
      return message;
    }
    try {
      return MessageFormat.format(message, parameters);
    } catch (RuntimeException e) {
      return message;
    }
  }
}
