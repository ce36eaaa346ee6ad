package java.security;

/** Someone who has a name. */
public interface Principal {
  String getName();
}
