import com.esotericsoftware.kryo.*;
import com.esotericsoftware.kryo.io.*;
import java.io.*;
import java.nio.file.*;
import java.util.*;

public class Job {

  static void p(Object o) {
    System.out.println(o);
  }

  public static class T {

    public int x = 3;
    public List<String> l = new ArrayList<>();
  }

  public static void main(String[] a) throws Exception {
    Kryo k = new Kryo();
    Output o = new Output(999);
    T t = new T();
    t.l.add("q");
    k.writeClassAndObject(o, t);
    p(((T) k.readClassAndObject(new Input(o.toBytes()))).l);
  }
}
