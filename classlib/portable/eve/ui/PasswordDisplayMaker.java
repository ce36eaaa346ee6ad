package eve.ui;

import java.util.Arrays;

/** Makes the row of marks that stands for a password. */
public class PasswordDisplayMaker {

  public static char defaultPasswordCharacter = '*';
  public static String hidden = "***********************";

  private final char mark;

  public PasswordDisplayMaker(char mark) {
    this.mark = mark == 0 ? defaultPasswordCharacter : mark;
  }

  public String getDisplay(int length) {
    return getDisplay(length, mark);
  }

  public String getDisplay(int length, char mark) {
    char[] marks = new char[length];
    Arrays.fill(marks, mark);
    return new String(marks);
  }
}
