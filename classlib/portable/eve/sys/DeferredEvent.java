package eve.sys;

/** Carries an event, as its cause, through a window's queue to a listener, which is its target. */
public class DeferredEvent extends Event {

  public DeferredEvent(Event event, EventListener listener) {
    cause = event;
    target = listener;
  }
}
