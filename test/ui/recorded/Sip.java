import eve.fx.gui.*;
import eve.sys.Event;
import eve.ui.*;
import eve.ui.event.*;

/** The input panel, the default soft key, and passive text controls. F5 locks the panel on, and F6 asks it to go. */
public class Sip extends Scene {

  private final Button button = new Button("Button");
  private final Input input = new Input("one") {
    protected boolean startNativeInput(boolean selectAll) {
      say("native input");
      return super.startNativeInput(selectAll);
    }
  };
  private final TextPad pad = new TextPad(3, 10);
  private final Input last = new Input("last");

  public static void main(String[] args) throws Exception {
    Application.startApplication(args);
    new Sip().play(args);
  }

  void plain() {
    resizeOnSIP = true;
    maximizeOnPDA();
    addLast(name("button", button), HSTRETCH).setPreferredSize(200, 30);
    addLast(name("input", input), HSTRETCH).setPreferredSize(200, 30);
    addLast(name("pad", pad)).setPreferredSize(200, 60);
    addLast(name("last", last), HSTRETCH).setPreferredSize(200, 30);
    state = () ->
      (Gui.hasPen ? "panel " + Gui.getSIP(getWindow()) + ", " : "") +
      "form " +
      getSize(null) +
      ", last at " +
      Gui.getAppRect(last).y +
      ", keys " +
      keys();
  }

  void covered() {
    plain();
    resizeOnSIP = false;
    dontAddSIPFiller = true;
  }

  void kept() {
    plain();
    button.modify(KeepSIP, 0);
    exitButtonDefined = true;
  }

  void typing() {
    plain();
    state = () ->
      input.getText() + "|" + pad.getText() + ", native " + Gui.useNativeTextInput + ", flags " + input.inputFlags;
  }

  void passive() {
    typing();
    input.inputFlags = Input.FLAG_PASSIVE;
  }

  void cycling() {
    typing();
    input.inputMethod = new InputMethod();
    input.inputMethod.addCycledKeys('2', "abc");
  }

  private static String keys() {
    SoftKeyBar bar = SoftKeyBar.getDisplayed();
    return bar == null || bar.getKey(1) == null ? "none" : ((Button) bar.getKey(1)).action;
  }

  protected FormFrame makeFrame(int options) {
    return new FormFrame(this, options) {
      public void onEvent(Event event) {
        if (event instanceof SurfaceSIPEvent) say(event.type == SurfaceSIPEvent.SIP_SHOWN ? "shown" : "hidden");
        super.onEvent(event);
      }
    };
  }

  public boolean interceptChildUIEvent(Event event, Control child) {
    int key = event.type == KeyEvent.KEY_PRESS ? ((KeyEvent) event).key : 0;
    if (key == IKeys.F5) Gui.setSIP(getWindow(), SIPConstants.SIP_ON | SIPConstants.SIP_LOCK);
    if (key == IKeys.F6) Gui.setSIP(getWindow(), 0);
    return super.interceptChildUIEvent(event, child);
  }

  public void close(int exitCode) {
    say("closed with " + exitCode);
    super.close(exitCode);
  }
}
