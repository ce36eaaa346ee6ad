package hello;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;

/** Greets its arguments with a word that it reads from a packed resource. */
public class Main {

  public static void main(String[] args) throws IOException {
    BufferedReader reader = new BufferedReader(new InputStreamReader(Main.class.getResourceAsStream("/greeting.txt")));
    String greeting = reader.readLine();
    reader.close();
    System.out.println(greeting + ", " + (args.length > 0 ? args[0] : "world") + "!");
  }
}
