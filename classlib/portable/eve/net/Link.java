package eve.net;

/** The address that a piece of hypertext leads to. */
public class Link {

  private final String address;

  public Link(String address) {
    this.address = address;
  }

  public boolean equals(Object other) {
    return other instanceof Link && toString().equals(other.toString());
  }

  public int hashCode() {
    return address.hashCode();
  }

  public String toString() {
    return address;
  }
}
