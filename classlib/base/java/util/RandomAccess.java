package java.util;

/** Marks a list whose get is fast. */
public interface RandomAccess {}
