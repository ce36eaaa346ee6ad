package eve.sys;

import eve.util.mVector;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Vector;

/** Passes events to listeners, in order, on a thread of its own unless told otherwise. */
public class EventDispatcher extends Task implements EventListener {

  public boolean dontUseSeparateThread;
  public boolean useSeparateThreadForEach;
  private final Vector listeners = new Vector();
  private final Deque<Event> waiting = new ArrayDeque<>();
  private boolean draining;

  public EventDispatcher() {}

  public EventDispatcher(int idleSeconds) {}

  public void addListener(EventListener listener) {
    if (!listeners.contains(listener)) listeners.addElement(listener);
  }

  public void addListener(EventListener listener, boolean weakly) {
    addListener(listener);
  }

  public void removeListener(EventListener listener) {
    listeners.removeElement(listener);
  }

  public boolean isEmpty() {
    return listeners.isEmpty();
  }

  public Vector getCurrentListeners(Vector destination) {
    return mVector.addAll(destination, listeners.toArray());
  }

  public void close() {
    listeners.clear();
  }

  public void onEvent(Event event) {
    dispatch(event);
  }

  public void dispatch(Event event) {
    if (dontUseSeparateThread) {
      deliver(event);
      return;
    }
    synchronized (waiting) {
      waiting.add(event);
      if (!draining) new Thread(this::doRun).start();
      draining = true;
    }
  }

  private void deliver(Event event) {
    for (Object each : listeners.toArray()) {
      EventListener listener = (EventListener) each;
      if (useSeparateThreadForEach) new Thread(() -> listener.onEvent(event)).start();
      else listener.onEvent(event);
    }
  }

  protected void doRun() {
    while (true) {
      Event event;
      synchronized (waiting) {
        event = waiting.poll();
        draining = event != null;
      }
      if (event == null) return;
      try {
        deliver(event);
      } catch (RuntimeException e) {
        e.printStackTrace();
      }
    }
  }
}
