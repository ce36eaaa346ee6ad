import java.applet.Applet;
import java.awt.*;
import java.io.*;
import java.net.URL;

/** An applet in the manner of Java 1.0, with a picture, a sound, a file of text and parameters. */
@SuppressWarnings({ "deprecation", "removal" })
public class Jukebox extends Applet {

  Image cover;

  public static void main(String[] args) {
    System.out.println("main");
  }

  public void init() {
    cover = getImage(getCodeBase(), "art/cover.gif");
    add(new Button("Play"));
    try (
      BufferedReader in = new BufferedReader(
        new InputStreamReader(new URL(getDocumentBase(), getParameter("List")).openStream())
      )
    ) {
      System.out.println("init " + size().width + "x" + size().height + " " + in.readLine());
    } catch (IOException failure) {
      failure.printStackTrace();
    }
  }

  public void start() {
    System.out.println("start " + getParameter("title") + " " + getParameter("absent"));
  }

  public void stop() {
    System.out.println("stop");
  }

  public void paint(Graphics g) {
    if (g.drawImage(cover, 10, 40, this)) g.drawString("Cover of " + cover.getWidth(this), 10, 110);
  }

  public boolean action(Event event, Object label) {
    play(getCodeBase(), "tone.au");
    System.out.println("action " + label);
    return true;
  }

  public boolean mouseDown(Event event, int x, int y) {
    System.out.println("down " + x + "," + y);
    return true;
  }
}
