import java.io.*;
import java.nio.file.*;
import java.util.*;
import javassist.*;

public class Job {

  static void p(Object o) {
    System.out.println(o);
  }

  public static void main(String[] a) throws Exception {
    CtClass c = ClassPool.getDefault().makeClass("G");
    c.addMethod(CtNewMethod.make("public String toString(){return \"g\"+Math.max(1,2);}", c));
    p(c.toClass(Job.class).getConstructor().newInstance());
  }
}
