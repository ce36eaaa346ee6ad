package java.security;

/** Lets domains consult the policy that a program has set or named. The default one grants nothing. */
@SuppressWarnings("removal")
final class PolicyAccess {

  static {
    ProtectionDomain.policy = (domain, permission) ->
      (Policy.isSet() || System.getProperty("java.security.policy") != null) &&
      Policy.getPolicy().implies(domain, permission);
  }

  private PolicyAccess() {}
}
