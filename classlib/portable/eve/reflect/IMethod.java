package eve.reflect;

/** A method or a constructor. */
public interface IMethod extends Member {
  int FORCE_ACCESS_PUBLIC = 0x1000000;

  Class[] getExceptionTypes();
  String getParameters();
}
