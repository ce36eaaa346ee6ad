package eve.ui;

/** Empty room in a form, as high as what the input panel covers of it. */
public class SIPFiller extends Canvas {

  int covered;

  public SIPFiller() {
    modify(NoFocus | AlwaysRecalculateSizes, 0);
  }

  protected void calculateSizes() {
    preferredWidth = 0;
    minHeight = preferredHeight = covered;
  }
}
