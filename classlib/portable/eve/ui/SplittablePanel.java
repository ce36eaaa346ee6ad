package eve.ui;

import eve.fx.Rect;
import java.util.ArrayList;

/** Panels in a row or a column, with a bar between each two that can be dragged. */
public class SplittablePanel extends CellPanel {

  public static final int DONT_STRETCH_CONTENTS = 2;

  public static final int HORIZONTAL = 2;
  public static final int VERTICAL = 1;

  public PanelSplitter theSplitter;
  public int type;

  private final ArrayList<CellPanel> panels = new ArrayList<>();

  public SplittablePanel(int type) {
    this.type = type;
    theSplitter = new PanelSplitter(type);
  }

  public CellPanel getNextPanel() {
    return getNextPanel(0);
  }

  public CellPanel getNextPanel(int options) {
    CellPanel panel = new CellPanel();
    boolean stacked = type == VERTICAL;
    if (!panels.isEmpty()) {
      if (panels.size() > 1) theSplitter = new PanelSplitter(type);
      CellPanel previous = panels.get(panels.size() - 1);
      theSplitter.be = theSplitter.before = previous;
      theSplitter.ae = theSplitter.after = panel;
      previous.nextSplitter = panel.mySplitter = theSplitter;
      addNext(theSplitter, stacked).setCell(DONTSTRETCH);
    }
    panels.add(panel);
    addNext(panel, stacked);
    if ((options & DONT_STRETCH_CONTENTS) != 0) panel.defaultAddToMeCellConstraints = DONTSTRETCH;
    return panel;
  }

  public PanelSplitter setSplitter(int openType, int closeType, int state) {
    theSplitter.setOpenCloseTypes(openType, closeType).state = state;
    return theSplitter;
  }

  void layOutContent() {
    if (panels.size() < 2) {
      super.layOutContent();
      return;
    }
    Rect area = contentArea();
    boolean stacked = type == VERTICAL;
    int room = stacked ? area.height : area.width;
    int position = 0;
    for (int i = 1; i < panels.size(); i++) room -= panels.get(i).mySplitter.extent();
    for (int i = 0; i < panels.size(); i++) {
      CellPanel panel = panels.get(i);
      PanelSplitter splitter = panel.nextSplitter;
      int size = splitter == null ? room : splitter.sizeBefore(room, panels.subList(i + 1, panels.size()));
      room -= size;
      position = put(panel, area, position, size);
      if (splitter != null) position = put(splitter, area, position, splitter.extent());
    }
  }

  private int put(Control control, Rect area, int position, int size) {
    if (type == VERTICAL) {
      control.setRect(area.x, area.y + position, area.width, Math.max(0, size));
    } else {
      control.setRect(area.x + position, area.y, Math.max(0, size), area.height);
    }
    return position + size;
  }
}
