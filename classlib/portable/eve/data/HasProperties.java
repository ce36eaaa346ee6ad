package eve.data;

/** Has a list of named values. */
public interface HasProperties {
  PropertyList getProperties();
}
