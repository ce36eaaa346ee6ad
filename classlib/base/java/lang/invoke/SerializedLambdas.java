package java.lang.invoke;

/** What the {@code writeReplace} of a serializable lambda calls. */
final class SerializedLambdas {

  private SerializedLambdas() {}

  /** The form holds the interface and its method, the body's kind, class and method, and the instantiated type. */
  static SerializedLambda describe(Class<?> capturing, String[] form, Object[] captured) {
    return new SerializedLambda(
      capturing,
      form[0],
      form[1],
      form[2],
      Integer.parseInt(form[3]),
      form[4],
      form[5],
      form[6],
      form[7],
      captured
    );
  }
}
