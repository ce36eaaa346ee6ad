package java.lang;

import java.util.ArrayList;
import java.util.List;

/** A named set of threads, and the last resort for their uncaught exceptions. */
public class ThreadGroup implements Thread.UncaughtExceptionHandler {

  static final ThreadGroup MAIN = new ThreadGroup(new ThreadGroup(), "main");

  private final ThreadGroup parent;
  private final String name;
  private final List<ThreadGroup> children = new ArrayList<>();
  private int maxPriority = Thread.MAX_PRIORITY;
  private boolean daemon;
  private boolean destroyed;

  private ThreadGroup() {
    parent = null;
    name = "system";
  }

  public ThreadGroup(String name) {
    this(Thread.currentThread().getThreadGroup(), name);
  }

  public ThreadGroup(ThreadGroup parent, String name) {
    this.parent = parent;
    this.name = name;
    maxPriority = parent.maxPriority;
    daemon = parent.daemon;
    parent.children.add(this);
  }

  public final String getName() {
    return name;
  }

  public final ThreadGroup getParent() {
    return parent;
  }

  public final int getMaxPriority() {
    return maxPriority;
  }

  public final void setMaxPriority(int priority) {
    if (priority < Thread.MIN_PRIORITY || priority > Thread.MAX_PRIORITY) return;
    maxPriority = parent == null ? priority : Math.min(priority, parent.maxPriority);
    for (ThreadGroup child : children) child.setMaxPriority(priority);
  }

  public final boolean isDaemon() {
    return daemon;
  }

  public final void setDaemon(boolean daemon) {
    this.daemon = daemon;
  }

  public boolean isDestroyed() {
    return destroyed;
  }

  public final void destroy() {
    if (destroyed || activeCount() > 0) throw new IllegalThreadStateException();
    for (ThreadGroup group : groups(true)) group.destroyed = true;
    destroyed = true;
    if (parent != null) parent.children.remove(this);
  }

  public final boolean parentOf(ThreadGroup group) {
    return group != null && (group == this || parentOf(group.parent));
  }

  public int activeCount() {
    return threads(true).size();
  }

  public int activeGroupCount() {
    return groups(true).size();
  }

  public int enumerate(Thread[] into) {
    return enumerate(into, true);
  }

  public int enumerate(Thread[] into, boolean recurse) {
    return fill(into, threads(recurse));
  }

  public int enumerate(ThreadGroup[] into) {
    return enumerate(into, true);
  }

  public int enumerate(ThreadGroup[] into, boolean recurse) {
    return fill(into, groups(recurse));
  }

  public final void interrupt() {
    for (Thread thread : threads(true)) thread.interrupt();
  }

  public void list() {
    list("");
  }

  public void uncaughtException(Thread thread, Throwable exception) {
    if (parent != null) {
      parent.uncaughtException(thread, exception);
    } else if (Thread.getDefaultUncaughtExceptionHandler() != null) {
      Thread.getDefaultUncaughtExceptionHandler().uncaughtException(thread, exception);
    } else if (!(exception instanceof ThreadDeath)) {
      System.err.print("Exception in thread \"" + thread.getName() + "\" ");
      exception.printStackTrace(System.err);
    }
  }

  public String toString() {
    return getClass().getName() + "[name=" + name + ",maxpri=" + maxPriority + "]";
  }

  /** Always passes, since there is no security manager to ask. */
  public final void checkAccess() {}

  /** False: the VM never suspends threads for lack of memory. */
  public boolean allowThreadSuspension(boolean allow) {
    return false;
  }

  public final void stop() {
    throw new UnsupportedOperationException("ThreadGroup.stop");
  }

  public final void suspend() {
    throw new UnsupportedOperationException("ThreadGroup.suspend");
  }

  public final void resume() {
    throw new UnsupportedOperationException("ThreadGroup.resume");
  }

  private void list(String indent) {
    System.out.println(indent + this);
    for (Thread thread : threads(false)) System.out.println(indent + "    " + thread);
    for (ThreadGroup child : children) child.list(indent + "    ");
  }

  private List<Thread> threads(boolean recurse) {
    List<Thread> members = new ArrayList<>();
    for (Thread thread : Thread.liveThreads()) {
      if (thread.isVirtual()) continue;
      if (recurse ? parentOf(thread.getThreadGroup()) : thread.getThreadGroup() == this) members.add(thread);
    }
    return members;
  }

  private List<ThreadGroup> groups(boolean recurse) {
    List<ThreadGroup> groups = new ArrayList<>(children);
    if (recurse) {
      for (ThreadGroup child : children) groups.addAll(child.groups(true));
    }
    return groups;
  }

  private static <T> int fill(T[] into, List<T> items) {
    int count = Math.min(into.length, items.size());
    for (int i = 0; i < count; i++) into[i] = items.get(i);
    return count;
  }
}
