package eve.server;

import eve.data.Property;
import java.io.IOException;

/** What a loader asks of a server. The default target lists the applications, and each is a target under its name. */
public interface AppServer {
  String[] getApplications();

  /** The starting class as the name, and the encoded system properties as the value. */
  Property getApplicationProperties();

  /** This and the other files are null where there is none. */
  byte[] getApplicationZip() throws IOException;

  byte[] getApplicationEve() throws IOException;

  byte[] getResource(String name) throws IOException;

  byte[] getDeflatedResource(String name) throws IOException;

  byte[] authenticate(byte[] challenge) throws SecurityException;
}
