package eve.ui;

import eve.fx.Dimension;
import eve.fx.FontMetrics;
import eve.fx.IImage;
import eve.fx.Insets;
import eve.fx.Sound;
import eve.fx.gui.IKeys;

/** A form with a message and standard buttons. */
public class MessageBox extends Form {

  public static int beepSound = 3;

  protected CellPanel addTo;
  public boolean customMake;
  public boolean doBeep = true;
  public IImage icon;
  public ImageControl iconDisplay;
  public MessageArea message = new MessageArea("");
  public String messageText = "";
  public int textAlignment = CENTER;
  public int type = MBOK;
  public boolean useScrollBars;
  public boolean useTextMessage;

  private final CellPanel before = new CellPanel();
  private final CellPanel after = new CellPanel();
  private Control replacement;
  private boolean assembled;

  public MessageBox() {
    resizable = false;
    hotKey = IKeys.ESCAPE;
    borderStyle = BDR_NOBORDER;
  }

  public MessageBox(String title) {
    this(title, "", MBOK);
  }

  public MessageBox(String title, String text, int buttons) {
    this();
    this.title = title;
    messageText = text;
    type = buttons;
    message.text = text == null ? "" : text;
  }

  public CellPanel getBeforePanel() {
    return before;
  }

  public CellPanel getAfterPanel() {
    return after;
  }

  public Control displayInstead(Control control) {
    return (replacement = control);
  }

  protected void checkButtons() {
    if (!assembled) {
      if (!customMake) assemble();
      if (ok == null && yes == null && no == null && cancel == null) doButtons(type);
    }
    assembled = true;
    super.checkButtons();
  }

  public void make(boolean remake) {
    if (!assembled && !customMake) {
      assemble();
      assembled = true;
    }
    super.make(remake);
  }

  private void assemble() {
    String shown = messageText == null ? "" : messageText;
    Dimension screen = Gui.getScreenSize();
    FontMetrics metrics = getFontMetrics();
    int room = Math.min(640, screen.width - 48);
    boolean wraps = useTextMessage || Painter.widest(metrics, Painter.lines(shown)) > room;
    if (wraps) message = (MessageArea) new TextMessage(shown).setPreferredSize(room, -1);
    message.text = shown;
    message.alignment = textAlignment;
    message.anchor = CENTER;
    Control body = replacement != null ? replacement : message;
    if (useScrollBars || body.getPreferredSize(null).height > (screen.height * 2) / 3) {
      body = new ScrollBarPanel(
        body instanceof ScrollClient ? (ScrollClient) body : new ScrollableHolder(body)
      ).setPreferredSize(-1, Math.min(body.getPreferredSize(null).height, (screen.height * 2) / 3));
    }
    addTo = new CellPanel();
    addTo.defaultTags.set(TAG_INSETS, new Insets(8, 10, 6, 10));
    if (icon != null) addTo.addNext((iconDisplay = new ImageControl(icon)), DONTSTRETCH, DONTFILL);
    addTo.addLast(body);
    addLast(before, HSTRETCH);
    addLast(addTo);
    addLast(after, HSTRETCH);
  }

  public void shown() {
    super.shown();
    if (doBeep) Sound.beep(beepSound);
  }

  public void doAction(int how) {
    exit(IDCANCEL);
  }

  public void doActionKey(int how) {
    doAction(how);
  }
}
