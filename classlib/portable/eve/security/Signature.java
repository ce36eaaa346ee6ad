package eve.security;

/** The signature of encrypted data; signing is not implemented, so the methods that take one accept only null. */
public class Signature {

  private Signature() {}
}
