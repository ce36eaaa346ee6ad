package eve.sys;

/** Marks an interface whose objects a remote call passes as proxies, and does not copy. */
public interface RemoteInterface {}
