package eve.util;

/** Marks a class whose public fields can be encoded as text. */
public interface Encodable {}
