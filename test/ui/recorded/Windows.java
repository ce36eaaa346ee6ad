import eve.ui.*;
import eve.ui.filechooser.FileChooser;
import java.nio.file.Files;
import java.nio.file.Paths;

/** Whether forms share a window, and what a chooser of folders returns. */
public class Windows extends Scene {

  public static void main(String[] args) throws Exception {
    Application.startApplication(args);
    new Windows().play(args);
  }

  void sharing() {
    addLast(name("button", new Button("Button"))).setPreferredSize(100, 50);
    state = () -> {
      Form second = new Form();
      second.addLast(new Label("Second")).setPreferredSize(80, 40);
      second.show();
      return "a second form shares the window: " + (second.getWindow() == getWindow());
    };
  }

  void folder() throws Exception {
    Files.createDirectories(Paths.get("pick/inner"));
    String folder = Paths.get("pick").toAbsolutePath().toString();
    put(
      "button",
      new Button("Choose") {
        public void doAction(int how) {
          FileChooser chooser = new FileChooser(FileChooser.DIRECTORY_SELECT, folder + "/inner") {
            public void shown() {
              super.shown();
              Control accept = findControlFor("acceptSelection");
              new eve.sys.mThread(() -> {
                try {
                  eve.sys.mThread.sleep(800);
                } catch (InterruptedException stopped) {
                  return;
                }
                (accept == null ? ok : accept).simulateClickOn(0);
              }).start();
            }
          };
          say(chooser.execute());
          say(
            (
              chooser.getChosen() +
              " in " +
              chooser.getChosenDirectory().getFullPath() +
              " " +
              chooser.chosenDirectory
            ).replace(folder, "~")
          );
          say((String) chooser.chosenFiles.get(0));
        }
      },
      30
    );
  }
}
