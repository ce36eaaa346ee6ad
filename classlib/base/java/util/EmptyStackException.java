package java.util;

/** Reports a look at the top of an empty stack. */
public class EmptyStackException extends RuntimeException {}
