package evemaker.screen;

/** A window that asks what it holds, with OUTLINE_WANTED. `src/vm/host/outline.ts` reads the answer. */
public interface Outlined {
  int FOCUSED = 1;
  int TAB_STOP = 2;
  int DISABLED = 4;
  int CHOSEN = 8;
  int SCROLLS = 16;
  int TAKES_TAB = 32;

  /** For each control: its role, name and value; and its x, y, width, height, flags and depth. */
  void setOutline(String[] texts, int[] figures);
}
