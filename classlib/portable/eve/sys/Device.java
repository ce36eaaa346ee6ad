package eve.sys;

import eve.ui.Control;
import eve.ui.Form;
import eve.ui.Gui;
import eve.ui.ImageIcon;
import eve.ui.MessageBox;
import evemaker.launch.VmCommand;
import evemaker.screen.Platform;
import java.io.IOException;
import java.util.List;

/** The machine that the program runs on, or the mobile device that a switch asks it to imitate. */
public class Device implements VmConstants {

  public static final int BATTERY_AC = 3;
  public static final int BATTERY_BACKUP = 2;
  public static final int BATTERY_MAIN = 1;
  public static final int BATTERY_OPTION_FLAGS = 512;
  public static final int BATTERY_OPTION_POWER_LEFT = 256;
  public static final int BATTERY_STATE_UNKNOWN = -1;
  public static final int GUI_CAN_BEEP = 16;
  public static final int GUI_CAN_DISPLAYTEXT = 8;
  public static final int GUI_CAN_FLASHMESSAGE = 2;
  public static final int GUI_CAN_HAVE_TASKBARICON = 4;
  public static final int GUI_CAN_MESSAGEBOX = 1;
  public static final int IDABORT = 3;
  public static final int IDCANCEL = 2;
  public static final int IDIGNORE = 5;
  public static final int IDNO = 7;
  public static final int IDOK = 1;
  public static final int IDRETRY = 4;
  public static final int IDYES = 6;
  public static final int MB_MASK_FOR_TYPE = 7;
  public static final int MB_OPTION_APPLMODAL = 0;
  public static final int MB_OPTION_ICONASTERISK = 64;
  public static final int MB_OPTION_ICONERROR = 16;
  public static final int MB_OPTION_ICONEXCLAMATION = 48;
  public static final int MB_OPTION_ICONHAND = 16;
  public static final int MB_OPTION_ICONINFORMATION = 64;
  public static final int MB_OPTION_ICONQUESTION = 32;
  public static final int MB_OPTION_ICONSTOP = 16;
  public static final int MB_OPTION_ICONWARNING = 48;
  public static final int MB_OPTION_SYSTEMMODAL = 4096;
  public static final int MB_OPTION_TASKMODAL = 0x2000;
  public static final int MB_TYPE_OK = 0;
  public static final int MB_TYPE_OKCANCEL = 1;
  public static final int MB_TYPE_YESNO = 4;
  public static final int MB_TYPE_YESNOCANCEL = 3;
  public static final int ROTATION_180 = 2;
  public static final int ROTATION_270 = 3;
  public static final int ROTATION_90 = 1;
  public static final int ROTATION_NONE = 0;

  private Device() {}

  public static boolean hasFlag(int flag) {
    return (Vm.getVmFlags() & flag) != 0;
  }

  public static boolean isMobile() {
    return hasFlag(VM_FLAG_IS_MOBILE);
  }

  public static boolean hasGUI() {
    return !hasFlag(VM_FLAG_NO_GUI);
  }

  public static int getBatteryState(int which) {
    return BATTERY_STATE_UNKNOWN;
  }

  /** False, as on any desktop: the system decides when it sleeps. */
  public static boolean preventIdleState(boolean prevent) {
    return false;
  }

  public static boolean resetIdleState() {
    return false;
  }

  public static int getScreenRotation() {
    return ROTATION_NONE;
  }

  /** A desktop's screen does not turn, so as in the original there the request has no effect. */
  public static void setScreenRotation(int rotation) {}

  public static void yield() {
    Thread.yield();
  }

  public static void yieldToEvents(int millis) {
    if (!eve.fx.Fx.yieldToEvents(millis)) Thread.yield();
  }

  /** Accepts the failure of a missing native method, and throws any other. */
  public static void checkNoNativeMethod(Throwable failure) {
    if (failure instanceof UnsatisfiedLinkError || failure instanceof SecurityException) return;
    if (failure instanceof Error) throw (Error) failure;
    throw failure instanceof RuntimeException ? (RuntimeException) failure : new RuntimeException(failure);
  }

  /** Takes an MB_TYPE, and returns IDOK, IDCANCEL, IDYES or IDNO. */
  public static int messageBox(String title, String text, int type) {
    int kind = type & MB_MASK_FOR_TYPE;
    boolean asksYesOrNo = kind == MB_TYPE_YESNO || kind == MB_TYPE_YESNOCANCEL;
    int buttons =
      kind == MB_TYPE_YESNO
        ? Form.MBYESNO
        : asksYesOrNo
          ? Form.MBYESNOCANCEL
          : kind == MB_TYPE_OKCANCEL
            ? Form.MBOKCANCEL
            : Form.MBOK;
    int answer = new MessageBox(title, text, buttons).execute();
    if (answer == Form.IDOK || kind == MB_TYPE_OK) return asksYesOrNo ? IDYES : IDOK;
    return answer == Form.IDNO || kind == MB_TYPE_YESNO ? IDNO : IDCANCEL;
  }

  public static int getGUICapabilities() {
    return hasGUI() ? GUI_CAN_BEEP | GUI_CAN_DISPLAYTEXT | GUI_CAN_FLASHMESSAGE | GUI_CAN_MESSAGEBOX : 0;
  }

  /** Takes an image or the name of a resource; null for anything else. */
  public static ImageData loadPicture(Object source) {
    Object image = source instanceof String ? Control.tryLoadImage((String) source, null) : source;
    return image instanceof ImageData ? (ImageData) image : null;
  }

  public static ImageData scaleImage(ImageData image, int width, int height) {
    return eve.fx.ImageTool.scale(image, width, height, 0);
  }

  public static void flashMessage(String message, int millis) {
    Gui.flashMessage(message, millis, null, 0);
  }

  public static boolean messageBeep(int type) {
    Platform.get().beep();
    return true;
  }

  /** Uses the widest of the images. */
  public static DeviceIcon createIcon(ImageData[] images, int options) {
    ImageData widest = images[0];
    for (ImageData image : images) {
      if (image.getImageWidth() > widest.getImageWidth()) widest = image;
    }
    return new ImageIcon(widest);
  }

  /** Takes an icon, an image, several images or the name of a resource; null for anything else. */
  public static DeviceIcon toDeviceIcon(Object source) {
    if (source instanceof DeviceIcon) return (DeviceIcon) source;
    if (source instanceof ImageData[]) return createIcon((ImageData[]) source, 0);
    ImageData image = loadPicture(source);
    return image == null ? null : new ImageIcon(image);
  }

  /** The program that is this VM; null in a built application. */
  public static String getPathToVm() {
    List<String> command = VmCommand.find();
    return command == null ? null : command.get(0);
  }

  /** The words that start another VM with the given command line. */
  public static String[] getVmCommandLine(String line) throws IOException {
    return VmCommand.with(VmCommand.words(line)).toArray(new String[0]);
  }

  /** False, as on any desktop: no VM waits in memory. */
  public static boolean preloadVm(boolean load) {
    return false;
  }

  /** Null, which {@link #getGUICapabilities} foretells. */
  public static ITaskbarEntry createTaskbarEntry() {
    return null;
  }

  /** Null, since none can be made. */
  public static ITaskbarEntry getTaskbarEntry(String name) {
    return null;
  }

  /** Asks OK or, with the last argument, Yes or No; true for OK and Yes. Without a screen it prints the text, and gives false. */
  public static boolean tryMessageBox(String title, String text, boolean asksYesOrNo) {
    if (hasGUI()) return messageBox(title, text, asksYesOrNo ? MB_TYPE_YESNO : MB_TYPE_OK) != IDNO;
    System.out.println(title + ": " + text);
    return false;
  }

  public static IConsole createConsole(String title, int options, int maxLines) {
    return eve.fx.Fx.getConsole(title, options, maxLines);
  }
}
