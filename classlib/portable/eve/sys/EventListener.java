package eve.sys;

/** Receives events. */
public interface EventListener extends java.util.EventListener {
  void onEvent(Event event);
}
