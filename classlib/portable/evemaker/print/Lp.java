package evemaker.print;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Printing on Linux and macOS, through the commands of CUPS. */
public final class Lp {

  private static final String[] MEDIA = { "Letter", "Legal", "A4" };
  private static final String[] SIDES = { "one-sided", "two-sided-short-edge", "two-sided-long-edge" };
  private static final String[] COLORS = { "monochrome", "monochrome", "color", "color" };
  private static final String[] QUALITIES = { "3", "3", "3", "4", "4", "4", "5", "5", "5" };

  private Lp() {}

  public static String[] printers() {
    List<String> names = new ArrayList<>();
    for (String line : status("-e").split("\n")) if (!line.trim().isEmpty()) names.add(line.trim().split(" ")[0]);
    return names.toArray(new String[0]);
  }

  /** Null if there is none. */
  public static String defaultPrinter() {
    String line = status("-d").trim();
    int colon = line.indexOf(": ");
    return colon < 0 ? null : line.substring(colon + 2);
  }

  public static void submit(Ticket ticket, byte[] pdf) throws IOException {
    List<String> command = new ArrayList<>(Arrays.asList("lp", "-t", ticket.title));
    if (ticket.printer != null) Collections.addAll(command, "-d", ticket.printer);
    addOption(command, "media", MEDIA, ticket.paper);
    addOption(command, "sides", SIDES, ticket.duplex);
    addOption(command, "print-color-mode", COLORS, ticket.color);
    addOption(command, "print-quality", QUALITIES, ticket.quality);
    run(command, pdf);
  }

  private static void addOption(List<String> command, String name, String[] words, int value) {
    if (value >= 0 && value < words.length) Collections.addAll(command, "-o", name + "=" + words[value]);
  }

  /** Empty where there is no CUPS. */
  private static String status(String option) {
    try {
      return run(Arrays.asList("lpstat", option), new byte[0]);
    } catch (IOException noPrinters) {
      return "";
    }
  }

  private static String run(List<String> command, byte[] input) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().put("LC_MESSAGES", "C");
    Process process;
    try {
      process = builder.start();
    } catch (IOException absent) {
      throw new IOException("Cannot print: this system has no lp. Install the client of CUPS.", absent);
    }
    try (OutputStream out = process.getOutputStream()) {
      out.write(input);
    } catch (IOException refused) {
      // Its output says why.
    }
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    try (InputStream in = process.getInputStream()) {
      for (int next; (next = in.read()) >= 0; ) output.write(next);
      if (process.waitFor() != 0) throw new IOException("Cannot print: " + output.toString().trim());
    } catch (InterruptedException stopped) {
      process.destroy();
      throw new InterruptedIOException();
    }
    return output.toString();
  }
}
