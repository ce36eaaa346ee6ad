package wordcount;

import java.io.BufferedReader;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.util.StringTokenizer;

/** Counts the lines and words of a file, or of standard input. */
public class Main {

  public static void main(String[] args) throws IOException {
    InputStream in = args.length > 0 ? new FileInputStream(args[0]) : System.in;
    int lines = 0;
    int words = 0;
    try (BufferedReader reader = new BufferedReader(new InputStreamReader(in, "UTF-8"))) {
      for (String line = reader.readLine(); line != null; line = reader.readLine()) {
        lines++;
        words += new StringTokenizer(line).countTokens();
      }
    }
    System.out.println(lines + " lines, " + words + " words");
  }
}
