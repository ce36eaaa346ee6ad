package java.nio.file.attribute;

/** The group of a file. */
public interface GroupPrincipal extends UserPrincipal {}
