package sun.security.jca;

import evemaker.internal.Separable;
import evemaker.internal.net.TlsUse;
import evemaker.internal.security.HostAlgorithms;
import java.security.Provider;
import java.security.ProviderException;

/** One entry in the list of providers, which is made when first needed. */
final class ProviderConfig {

  static {
    Separable.initialize("java.security", "JdkFramework");
    TlsUse.hasProviders = true;
  }

  private final String name;
  private final String argument;
  private volatile Provider provider;
  private boolean wasTried;

  ProviderConfig(String name, String argument) {
    this.name = name;
    this.argument = argument;
  }

  ProviderConfig(String name) {
    this(name, "");
  }

  ProviderConfig(Provider provider) {
    this(provider.getName());
    this.provider = provider;
  }

  boolean isLoaded() {
    return provider != null;
  }

  /** Null if there is none of the name, and while it is being made. */
  Provider getProvider() {
    if (provider != null) return provider;
    synchronized (this) {
      if (!wasTried) {
        wasTried = true;
        Provider made = create();
        provider = made == null || argument.isEmpty() ? made : made.configure(argument);
      }
      return provider;
    }
  }

  private Provider create() {
    switch (name) {
      case "SUN":
        return new sun.security.provider.Sun();
      case "SunRsaSign":
        return new sun.security.rsa.SunRsaSign();
      case "SunEC":
        return HostAlgorithms.inCurves(new sun.security.ec.SunEC());
      case "SunJCE":
        return HostAlgorithms.inCiphers(new com.sun.crypto.provider.SunJCE());
      // A target has these only if the program uses what they provide.
      case "SunJSSE":
        Separable.initialize("java.net", "AddressAccess");
        return ofClass("sun.security.ssl", "SunJSSE");
      case "SunSASL":
        return ofClass("com.sun.security.sasl", "Provider");
      case "XMLDSig":
        return ofClass("org.jcp.xml.dsig.internal.dom", "XMLDSigRI");
      case "JdkLDAP":
        return ofClass("sun.security.provider.certpath.ldap", "JdkLDAP");
      default:
        int dot = name.lastIndexOf('.');
        return dot < 0 ? null : ofClass(name.substring(0, dot), name.substring(dot + 1));
    }
  }

  private static Provider ofClass(String packageName, String simpleName) {
    try {
      Class<?> type = ClassLoader.getSystemClassLoader().loadClass(packageName + "." + simpleName);
      return (Provider) type.getConstructor().newInstance();
    } catch (ClassNotFoundException e) {
      return null;
    } catch (ReflectiveOperationException e) {
      throw new ProviderException("The provider " + packageName + "." + simpleName + " cannot be made", e);
    }
  }

  public boolean equals(Object other) {
    return other instanceof ProviderConfig && toString().equals(other.toString());
  }

  public int hashCode() {
    return toString().hashCode();
  }

  public String toString() {
    return argument.isEmpty() ? name : name + "('" + argument + "')";
  }
}
