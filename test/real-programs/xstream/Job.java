import com.thoughtworks.xstream.*;
import java.io.*;
import java.nio.file.*;
import java.util.*;

public class Job {

  static void p(Object o) {
    System.out.println(o);
  }

  static class T {

    int x = 3;
    Map<String, Date> m = new HashMap<>();
  }

  public static void main(String[] a) throws Exception {
    XStream x = new XStream(new com.thoughtworks.xstream.io.xml.DomDriver());
    x.allowTypes(new Class[] { T.class });
    T t = new T();
    t.m.put("a", new Date(0));
    String s = x.toXML(t);
    p(s);
    p(((T) x.fromXML(s)).m.keySet());
  }
}
