package java.lang;

/** Thrown in a thread that is being stopped. */
public class ThreadDeath extends Error {}
