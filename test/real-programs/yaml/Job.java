public class Job {

  public static void main(String[] a) throws Exception {
    var y = new org.yaml.snakeyaml.Yaml();
    System.out.println(y.dump(y.load("a: [1, 2]")));
  }
}
