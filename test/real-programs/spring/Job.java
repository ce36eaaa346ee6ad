import java.io.*;
import java.nio.file.*;
import java.util.*;
import org.springframework.context.support.*;

public class Job {

  static void p(Object o) {
    System.out.println(o);
  }

  public static void main(String[] a) throws Exception {
    p(new FileSystemXmlApplicationContext("b.xml").getBean("s"));
  }
}
