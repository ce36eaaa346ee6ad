package java.util;

/** Reports a flag that needs a width in a format. */
public class MissingFormatWidthException extends IllegalFormatException {

  private final String specifier;

  public MissingFormatWidthException(String specifier) {
    super(specifier);
    this.specifier = specifier;
  }

  public String getFormatSpecifier() {
    return specifier;
  }
}
