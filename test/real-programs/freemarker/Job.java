public class Job {

  public static void main(String[] a) throws Exception {
    var w = new java.io.StringWriter();
    new freemarker.template.Template(
      "t",
      "<#list l as x>${x} </#list>",
      new freemarker.template.Configuration(freemarker.template.Configuration.VERSION_2_3_23)
    ).process(java.util.Map.of("l", java.util.List.of(1, 2)), w);
    System.out.println(w);
  }
}
