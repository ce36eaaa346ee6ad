package eve.data;

import eve.sys.Wrapper;

/** Supplies or accepts the value that a control edits. */
public interface Transferrable {
  boolean getSetTransferData(Object context, Wrapper value, boolean isGet);
}
