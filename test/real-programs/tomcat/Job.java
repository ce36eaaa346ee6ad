import jakarta.servlet.http.*;
import java.io.*;
import java.nio.file.*;
import java.util.*;
import org.apache.catalina.startup.*;

public class Job {

  static void p(Object o) {
    System.out.println(o);
  }

  public static void main(String[] a) throws Exception {
    Tomcat t = new Tomcat();
    t.setBaseDir(Files.createTempDirectory("t").toString());
    t.setPort(0);
    t.getConnector();
    org.apache.catalina.Context c = t.addContext("", null);
    Tomcat.addServlet(
      c,
      "s",
      new HttpServlet() {
        protected void doGet(HttpServletRequest q, HttpServletResponse r) throws IOException {
          r.getWriter().print("hi " + q.getParameter("n"));
        }
      }
    );
    c.addServletMappingDecoded("/", "s");
    t.start();
    p(
      new String(
        new java.net.URL("http://127.0.0.1:" + t.getConnector().getLocalPort() + "/?n=x").openStream().readAllBytes()
      )
    );
    t.stop();
    t.destroy();
  }
}
