package eve.ui;

/** A panel that acts as one control: the events of its children seem to be its own. */
public class Holder extends CellPanel {

  public Holder() {
    modify(TakeControlEvents, 0);
  }
}
