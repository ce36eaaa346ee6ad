package eve.sys;

/** Receives the ticks of timers. */
public interface TimerProc {
  void ticked(Object timer, long elapsed);
}
