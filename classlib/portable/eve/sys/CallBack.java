package eve.sys;

/** Receives a deferred call. */
public interface CallBack {
  void callBack(Object data);
}
