package eve.reflect;

/** A field, method or constructor, whose type is given as a class-file descriptor. */
public interface Member {
  int DECLARED = 1;
  int PUBLIC = 2;

  Class getDeclaringClass();
  int getModifiers();
  String getName();
  String getType();
}
