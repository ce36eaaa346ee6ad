package evemaker.desktop.controls;

import evemaker.desktop.HostToolkit;
import evemaker.desktop.window.HeavyPeer;
import java.awt.*;
import java.awt.event.*;
import javax.swing.JComponent;

/** One of AWT's own controls, which a Swing component draws and operates. */
abstract class Control<T extends Component> extends HeavyPeer<T> {

  Skin skin;
  /** The part that takes the keys, the font and the colours. */
  private JComponent face;
  private JComponent view;
  /** Whether the program is making the change, of which AWT sends no event. */
  boolean isQuiet;

  Control(T target) {
    super(target);
  }

  void wear(JComponent whole, JComponent main) {
    view = whole;
    face = main;
    face.putClientProperty("html.disable", true);
    if (skin == null) skin = new Skin(this, view);
    else skin.show(view);
    restyle();
  }

  void quietly(Runnable change) {
    isQuiet = true;
    try {
      change.run();
    } finally {
      isQuiet = false;
    }
  }

  /** Fields and buttons keep the look's colours unless they are given their own. */
  boolean inheritsColors() {
    return false;
  }

  @Override
  protected void restyle() {
    if (!target.getFont().equals(face.getFont())) face.setFont(target.getFont());
    if (inheritsColors() || target.isBackgroundSet()) face.setBackground(target.getBackground());
    if (inheritsColors() || target.isBackgroundSet() || target.isForegroundSet()) face.setForeground(
      target.getForeground()
    );
    face.setEnabled(isEnabled());
  }

  @Override
  public void setBounds(int x, int y, int width, int height, int operation) {
    super.setBounds(x, y, width, height, operation);
    skin.place(new Rectangle(bounds.getSize()));
  }

  @Override
  public void dispose() {
    super.dispose();
    skin.dispose();
  }

  @Override
  public Dimension getMinimumSize() {
    return view.getPreferredSize();
  }

  /** That of the text, with room around it. */
  Dimension sizeOf(String text, int moreWidth, int moreHeight) {
    FontMetrics metrics = getFontMetrics(target.getFont());
    return new Dimension(metrics.stringWidth(text == null ? "" : text) + moreWidth, metrics.getHeight() + moreHeight);
  }

  @Override
  public boolean isFocusable() {
    return true;
  }

  @Override
  protected void paintOwnParts() {
    restyle();
    skin.paint();
  }

  @Override
  public void print(Graphics graphics) {
    skin.paintOn(graphics.create());
  }

  /** AWT passes each event on once the program's listeners have had it. */
  @Override
  public void handleEvent(AWTEvent event) {
    super.handleEvent(event);
    if (event instanceof FocusEvent) {
      COMPONENTS.processEvent(face, new FocusEvent(face, event.getID()));
      skin.repaint();
    }
    if (!(event instanceof InputEvent) || ((InputEvent) event).isConsumed()) return;
    if (event instanceof MouseEvent) {
      handleMouse((MouseEvent) event);
    } else if (event instanceof KeyEvent) {
      KeyEvent key = (KeyEvent) event;
      COMPONENTS.processEvent(
        face,
        new KeyEvent(face, key.getID(), key.getWhen(), key.getModifiersEx(), key.getKeyCode(), key.getKeyChar())
      );
    }
  }

  void handleMouse(MouseEvent event) {
    skin.handle(event);
  }

  void postAction(String command, int modifiers) {
    HostToolkit.post(
      new ActionEvent(target, ActionEvent.ACTION_PERFORMED, command, System.currentTimeMillis(), modifiers)
    );
  }

  void postItem(Object item, boolean isSelected) {
    HostToolkit.post(
      new ItemEvent(
        (ItemSelectable) target,
        ItemEvent.ITEM_STATE_CHANGED,
        item,
        isSelected ? ItemEvent.SELECTED : ItemEvent.DESELECTED
      )
    );
  }
}
