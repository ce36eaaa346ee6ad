package eve.ui.launcher;

import eve.ui.data.LiveObject;
import java.util.Vector;

/** The applications registered with an installed Eve VM. There is no such VM here, so the list is empty. */
public class VMApps extends LiveObject {

  public Vector apps = new Vector();

  /** False: there is no saved list. */
  public boolean read() {
    return false;
  }

  public boolean runAppServer() {
    throw new UnsupportedOperationException("VMApps.runAppServer: evemaker has no application server");
  }
}
