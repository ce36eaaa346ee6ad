package eve.ui.launcher;

import eve.ui.VMOptions;
import evemaker.launch.VmCommand;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Starts programs that outlive the Launcher. */
final class Processes {

  private Processes() {}

  static Process start(ProcessBuilder builder) throws IOException {
    Process process = builder.inheritIO().redirectInput(ProcessBuilder.Redirect.PIPE).start();
    process.getOutputStream().close();
    return process;
  }

  /** On the VM that the options choose, which then applies them too. The words are those of "evemaker run". */
  static Process startVm(VMOptions options, List<String> given, File folder) throws IOException {
    List<String> words = new ArrayList<>(given);
    words.add(0, "/u");
    ProcessBuilder builder = new ProcessBuilder().directory(folder);
    if (!options.useJavaVM && VMOptions.shouldUsePathToEve()) {
      words.add(0, options.pathToEve);
      return start(builder.command(words));
    }
    File java = options.useJavaVM && !options.javaVM.isEmpty() ? new File(options.javaVM) : null;
    if (java != null && !java.isFile()) throw new IOException(
      "There is no file " + java + ". Correct the Java command in VM Options."
    );
    if (options.useJavaVM && VmCommand.java() == null) {
      if (VmCommand.find() == null || !VmCommand.find().contains("run")) {
        throw new IOException("A stand-alone VM cannot start applications on Java. Clear that choice in VM Options.");
      }
      words.addAll(0, Arrays.asList("--vm", "java"));
      if (java != null) builder.environment().put("JAVA_HOME", java.getCanonicalFile().getParentFile().getParent());
    }
    List<String> command = VmCommand.with(words);
    if (java != null && VmCommand.java() != null) command.set(0, java.getPath());
    return start(builder.command(command));
  }
}
