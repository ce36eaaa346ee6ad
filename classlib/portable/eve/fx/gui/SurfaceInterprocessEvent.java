package eve.fx.gui;

/** A message from another process. */
public class SurfaceInterprocessEvent extends SurfaceEvent {}
