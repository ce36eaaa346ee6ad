package eve.ui;

/** The keys of Gui.guiValues. */
public interface GuiValueKeys {
  String ActiveTitleBarColor = "ActiveTitleBarColor";
  String TitleBarTextColor = "TitleBarTextColor";
}
