public class Job {

  public static void main(String[] a) throws Exception {
    for (var r : org.apache.commons.csv.CSVFormat.DEFAULT.parse(new java.io.StringReader("a,b\\n1,2")))
      System.out.println(r.get(1));
    var p = new org.apache.commons.csv.CSVPrinter(System.out, org.apache.commons.csv.CSVFormat.DEFAULT);
    p.printRecord("a b", 3);
    p.flush();
  }
}
