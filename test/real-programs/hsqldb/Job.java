public class Job {

  public static void main(String[] a) throws Exception {
    var c = java.sql.DriverManager.getConnection("jdbc:hsqldb:mem:t");
    var r = c.createStatement().executeQuery("values(1+2)");
    r.next();
    System.out.println(r.getInt(1));
  }
}
