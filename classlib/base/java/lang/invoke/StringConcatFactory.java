package java.lang.invoke;

/** Makes concatenations for a program that asks. The VM links the call sites that javac writes by itself. */
public final class StringConcatFactory {

  private static final char ARGUMENT = '\1';
  private static final char CONSTANT = '\2';

  private StringConcatFactory() {}

  public static CallSite makeConcat(MethodHandles.Lookup caller, String name, MethodType site)
    throws StringConcatException {
    return makeConcatWithConstants(caller, name, site, String.valueOf(ARGUMENT).repeat(site.parameterCount()));
  }

  public static CallSite makeConcatWithConstants(
    MethodHandles.Lookup caller,
    String name,
    MethodType site,
    String recipe,
    Object... given
  ) throws StringConcatException {
    Object[] constants = given.clone();
    if (countIn(recipe, ARGUMENT) != site.parameterCount() || countIn(recipe, CONSTANT) != constants.length) {
      throw new StringConcatException("Mismatched number of concat arguments or constants");
    }
    if (!site.result.isAssignableFrom(String.class)) throw new StringConcatException(
      "The return type should be compatible with String, but it is " + site.result
    );
    return new ConstantCallSite(
      new MethodHandle(site, arguments -> {
        StringBuilder text = new StringBuilder();
        int argument = 0;
        int constant = 0;
        for (char c : recipe.toCharArray())
          text.append(c == ARGUMENT ? arguments[argument++] : c == CONSTANT ? constants[constant++] : (Object) c);
        return text.toString();
      })
    );
  }

  private static long countIn(String recipe, char mark) {
    return recipe
      .chars()
      .filter(c -> c == mark)
      .count();
  }
}
