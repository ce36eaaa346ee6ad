import java.util.*;
import java.util.concurrent.TimeUnit;

public class ProcessHandles {

  public static void main(String[] args) throws Exception {
    ProcessHandle self = ProcessHandle.current();
    Process child = new ProcessBuilder("sleep", "30").start();
    ProcessHandle handle = child.toHandle();
    System.out.println(handle.parent().get().equals(self) + " " + self.descendants().anyMatch(handle::equals));
    System.out.println(ProcessHandle.of(child.pid()).isPresent() + " " + child.supportsNormalTermination());
    System.out.println(child.info().command().get() + " " + Arrays.toString(child.info().arguments().get()));
    System.out.println(
      Math.abs(child.info().startInstant().get().toEpochMilli() - System.currentTimeMillis()) < 60_000
    );
    System.out.println(handle.destroy() + " " + child.onExit().get(20, TimeUnit.SECONDS).exitValue());
    System.out.println(handle.onExit().get().isAlive() + " " + ProcessHandle.of(child.pid()));
    try {
      self.destroy();
    } catch (IllegalStateException e) {
      System.out.println(e.getMessage());
    }
    List<Process> pipeline = ProcessBuilder.startPipeline(
      List.of(new ProcessBuilder("yes", "piped"), new ProcessBuilder("head", "-2"), new ProcessBuilder("tr", "p", "P"))
    );
    Process last = pipeline.get(2);
    System.out.println(last.inputReader().readLine() + last.inputReader().readLine() + last.waitFor());
  }
}
