import java.io.*;
import java.nio.file.*;
import java.util.*;
import org.eclipse.jgit.api.*;
import org.eclipse.jgit.lib.*;

public class Job {

  static void p(Object o) {
    System.out.println(o);
  }

  public static void main(String[] a) throws Exception {
    Path d = Files.createTempDirectory("g");
    System.setProperty("user.home", d.toString());
    Git g = Git.init().setDirectory(d.resolve("r").toFile()).call();
    Files.writeString(d.resolve("r/a"), "x\n");
    g.add().addFilepattern(".").call();
    PersonIdent i = new PersonIdent("a", "b", 0L, 0);
    p(g.commit().setAuthor(i).setCommitter(i).setMessage("m").call().name());
    Files.writeString(d.resolve("r/a"), "y\n");
    p(g.status().call().getModified());
    g.diff().setOutputStream(System.out).call();
    g.gc().call();
    p(g.log().call().iterator().next().getFullMessage());
    System.exit(0);
  }
}
