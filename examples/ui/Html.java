import eve.ui.Form;
import eve.ui.ScrollBarPanel;
import eve.ui.event.ControlEvent;
import eve.ui.formatted.HtmlDisplay;
import eve.ui.formatted.TextDisplay.HotSpotEvent;

/** Formatted text with links. */
public class Html extends Form {

  public Html() {
    title = "Help";
    HtmlDisplay page = new HtmlDisplay();
    page.setHtml(
      "<h2>Tea &amp; cake</h2><p>Read the <a href='menu.html'>menu</a> or <a href=#end>skip</a>." +
        "<ol><li><b>Boil</b> water<li><font color=red>Wait</font></ol><hr>" +
        "<p>One<p>Two<p>Three<p>Four<p><a name=end></a>Goodbye"
    );
    addLast(new ScrollBarPanel(page)).setPreferredSize(280, 200);
  }

  public void onControlEvent(ControlEvent event) {
    if (event instanceof HotSpotEvent) {
      System.out.println(((HotSpotEvent) event).hotSpot.data);
    }
    super.onControlEvent(event);
  }
}
