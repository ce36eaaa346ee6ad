package eve.data;

import eve.util.Copyable;

/** An object that can be copied, compared and made anew. */
public interface DataUnit extends Copyable, Comparable {
  void copyFrom(Object other);
  Object getNew();
}
