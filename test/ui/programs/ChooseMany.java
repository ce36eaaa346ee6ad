import eve.ui.Application;
import eve.ui.filechooser.FileChooser;
import java.io.File;

/** Joins the chosen folder and names, as applications do. */
public class ChooseMany {

  public static void main(String[] args) {
    Application.startApplication(args);
    FileChooser chooser = new FileChooser(FileChooser.OPEN | FileChooser.MULTI_SELECT, new File("").getAbsolutePath());
    chooser.addMask("*.gpx,*.loc");
    chooser.execute();
    for (String name : chooser.getAllChosen()) {
      System.out.println(name + " " + new File(chooser.getChosenDirectory() + "/" + name).exists());
    }
    Application.exit(0);
  }
}
