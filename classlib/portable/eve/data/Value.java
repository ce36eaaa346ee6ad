package eve.data;

import eve.util.Stringable;

/** A single value that an input control can edit as text. */
public interface Value extends Stringable {}
