package eve.util;

import java.util.ArrayList;
import java.util.List;

/** Times steps that follow one another, in milliseconds. */
public class OperationTimer {

  private final List<String> events = new ArrayList<>();
  private final List<Long> times = new ArrayList<>();
  private long started;

  public OperationTimer() {}

  /** Ends the step before, too. */
  public void start(String event) {
    end();
    events.add(event);
    started = System.currentTimeMillis();
  }

  public void end() {
    if (times.size() < events.size()) times.add(System.currentTimeMillis() - started);
  }

  public void reset() {
    events.clear();
    times.clear();
  }

  public String[] getEvents() {
    return events.toArray(new String[0]);
  }

  public long[] getTimes() {
    long[] result = new long[times.size()];
    for (int i = 0; i < result.length; i++) result[i] = times.get(i);
    return result;
  }

  public String toString() {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < times.size(); i++) text.append(events.get(i)).append(": ").append(times.get(i)).append('\n');
    return text.toString();
  }
}
