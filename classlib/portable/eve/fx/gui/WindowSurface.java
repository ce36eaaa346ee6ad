package eve.fx.gui;

import eve.fx.ISurface;

/** A window that can be drawn on. */
public abstract class WindowSurface implements ISurface, WindowConstants, SIPConstants {}
