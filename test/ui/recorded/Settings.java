import eve.fx.*;
import eve.sys.Event;
import eve.ui.*;
import eve.ui.event.*;
import eve.ui.table.*;

/** What some public fields and hooks of controls and models do. */
public class Settings extends Scene {

  public static void main(String[] args) throws Exception {
    Application.startApplication(args);
    new Settings().play(args);
  }

  void table() {
    TableControl table = new TableControl();
    TableModel model = new TableModel() {
      public int calculateRowHeight(int row) {
        return 30;
      }

      public int calculateColWidth(int col) {
        return 40;
      }
    };
    model.numCols = 20;
    model.horizontalScrollUnit = 2;
    table.setTableModel(model);
    addLast(table).setFixedSize(200, 150);
    state = () -> {
      table.doScroll(IScroll.Horizontal, IScroll.ScrollHigher, 1);
      return "first column " + table.getOrigin(null).x;
    };
  }

  void focus() {
    put("outside", new Button("Outside"), 30);
    CellPanel panel = put("panel", new CellPanel(), 60);
    panel.closedFocus = true;
    panel.addLast(name("first", new Button("First")));
    panel.addLast(name("last", new Button("Last")));
    put("after", new Button("After"), 30);
  }

  void frames() {
    put("button", new Button("Open"), 200).addListener(event -> {
      if (event.type != ControlEvent.PRESSED) return;
      Gui.sendFrameOnTopEvents = true;
      Form dialog = new Form() {
        public void onEvent(Event event) {
          if (event instanceof FrameEvent) say("dialog " + event.type);
          super.onEvent(event);
        }
      };
      dialog.addLast(new Button("Inside"));
      Frame first = dialog.exec(getFrame(), Gui.CENTER_FRAME);
      dialog.exit(0);
      Gui.sendFrameOnTopEvents = false;
      say("kept " + (first == dialog.exec(getFrame(), Gui.CENTER_FRAME)));
    });
  }

  void popup() {
    Button client = (Button) addLast(new Button("Open")).setFixedSize(200, 30);
    put("rest", new Label(""), 150);
    ControlPopupForm popup = new ControlPopupForm() {
      public void close(int exitCode) {
        say("closed with " + exitCode);
        super.close(exitCode);
      }
    };
    popup.addLast(new Label("Pop-up"));
    popup.attachTo(client);
  }

  void dragging() {
    Control pad = new Control() {
      public void dragged(DragContext drag) {
        say("at " + drag.curPoint.x);
      }
    };
    pad.modify(WantDrag, 0);
    pad.dragResolution = 15;
    put("pad", pad, 100);
  }
}
