import java.io.*;
import java.nio.file.*;
import java.sql.*;
import java.util.*;

public class Job {

  static void p(Object o) {
    System.out.println(o);
  }

  public static void main(String[] a) throws Exception {
    System.setProperty("derby.system.home", Files.createTempDirectory("d").toString());
    Statement s = DriverManager.getConnection("jdbc:derby:d;create=true").createStatement();
    s.execute("create table t(a int)");
    s.execute("insert into t values 1,2");
    ResultSet r = s.executeQuery("select sum(a) from t");
    r.next();
    p(r.getInt(1));
  }
}
