package java.util;

/** Reports the use of a closed formatter. */
public class FormatterClosedException extends IllegalStateException {}
