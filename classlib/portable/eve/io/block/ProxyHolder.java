package eve.io.block;

import eve.util.Encodable;

/** What a call carries in place of an object that stays where it is. */
public class ProxyHolder implements Encodable {

  public String interfaceName;
  public String targetObject;

  public String toString() {
    return interfaceName + ":" + targetObject;
  }
}
