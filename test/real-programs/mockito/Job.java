import java.io.*;
import java.nio.file.*;
import java.util.*;
import org.mockito.*;

public class Job {

  static void p(Object o) {
    System.out.println(o);
  }

  public static void main(String[] a) throws Exception {
    ArrayList<String> l = Mockito.mock(ArrayList.class);
    Mockito.when(l.get(1)).thenReturn("m");
    p(l.get(1) + l.size());
    Mockito.verify(l).size();
  }
}
