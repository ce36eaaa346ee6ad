import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;

/** Copies standard input to standard output through a {@link RegexReader}. */
public class Rewrite {

  public static void main(String[] args) {
    if (args.length == 0 || args.length % 2 != 0) {
      System.err.println("Usage: Rewrite PATTERN REPLACEMENT [PATTERN REPLACEMENT]... < input");
      System.exit(2);
    }
    try (RegexReader in = new RegexReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))) {
      for (int i = 0; i < args.length; i += 2) in.replace(args[i], args[i + 1]);
      Writer out = new OutputStreamWriter(System.out, StandardCharsets.UTF_8);
      char[] buffer = new char[4096];
      for (int count; (count = in.read(buffer)) >= 0; out.flush()) out.write(buffer, 0, count);
    } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
      System.err.println(e.getMessage());
      System.exit(1);
    }
  }
}
