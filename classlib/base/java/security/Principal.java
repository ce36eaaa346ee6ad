package java.security;

/** Someone who has a name. */
public interface Principal {
  String getName();

  default boolean implies(javax.security.auth.Subject subject) {
    return subject != null && subject.getPrincipals().contains(this);
  }
}
