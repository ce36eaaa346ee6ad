package eve.fx.print;

import eve.util.Copyable;
import eve.util.Range;
import eve.util.RangeList;
import eve.util.StringList;

/** Which pages to print, and in which order. Pages are numbered from 1. */
public class PrintOptions implements Copyable {

  public static final int ODD_AND_EVEN_PAGES = 0;
  public static final int ODD_PAGES_ONLY = 1;
  public static final int EVEN_PAGES_ONLY = 2;
  public static final int NO_MORE_PAGES = 0;
  public static final int TO_END_OF_DOCUMENT = Integer.MAX_VALUE;

  public boolean printBackwards;
  public int whichPages;

  /** Null for all pages. */
  private RangeList ranges;
  private int lastPage;
  private int current;

  public PrintOptions() {}

  public void addRange(int first, int last) {
    if (ranges == null) ranges = new RangeList();
    ranges.addRange(first, last);
  }

  public void clearRanges() {
    ranges = null;
  }

  public RangeList getRanges() {
    return ranges;
  }

  public boolean isFull() {
    return ranges == null && whichPages == ODD_AND_EVEN_PAGES;
  }

  /** Reads text such as "1,3-5,9-". A part that is no range is passed over. */
  public void rangesFromString(String text) {
    clearRanges();
    for (String part : new StringList(text, ',').toStringArray()) {
      int dash = part.indexOf('-');
      String end = part.substring(dash + 1).trim();
      int first = pageNumber(dash < 0 ? end : part.substring(0, dash).trim());
      int last = dash >= 0 && end.isEmpty() ? TO_END_OF_DOCUMENT : pageNumber(end);
      if (first > 0 && last > 0) addRange(first, last);
    }
  }

  public String rangesToString(boolean saysAll) {
    if (ranges == null) return saysAll ? "All" : "";
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < ranges.countRanges(); i++) {
      Range range = ranges.rangeAt(i, null);
      text.append(i == 0 ? "" : ",").append(range.first);
      if (range.last != range.first) text.append('-').append(range.last == TO_END_OF_DOCUMENT ? "" : range.last);
    }
    return text.toString();
  }

  /** Starts going through a document of that many pages, which is negative if it is not known. */
  public int getFirstPage(int pageCount) throws IllegalStateException {
    if (printBackwards && pageCount < 0) throw new IllegalStateException(
      "Printing backwards needs the number of pages"
    );
    lastPage = pageCount < 0 ? TO_END_OF_DOCUMENT - 1 : pageCount;
    if (ranges != null && !ranges.isEmpty()) lastPage = Math.min(
      lastPage,
      ranges.rangeAt(ranges.countRanges() - 1, null).last
    );
    current = printBackwards ? lastPage + 1 : 0;
    return getNextPage();
  }

  public int getNextPage() {
    while (printBackwards ? current > 1 : current < lastPage) {
      current += printBackwards ? -1 : 1;
      if (includes(current)) return current;
    }
    return NO_MORE_PAGES;
  }

  /** Null if the number of pages is not known. */
  public int[] getPrintedPages(int pageCount) {
    if (pageCount < 0) return null;
    int[] pages = new int[countPagesWillPrint(pageCount)];
    PrintOptions walk = (PrintOptions) getCopy();
    for (int i = 0; i < pages.length; i++) pages[i] = i == 0 ? walk.getFirstPage(pageCount) : walk.getNextPage();
    return pages;
  }

  public int countPagesWillPrint(int pageCount) {
    if (pageCount < 0) return Printable.UNKNOWN_NUMBER_OF_PAGES;
    int count = 0;
    for (int page = 1; page <= pageCount; page++) if (includes(page)) count++;
    return count;
  }

  public Object getCopy() {
    PrintOptions copy = new PrintOptions();
    copy.printBackwards = printBackwards;
    copy.whichPages = whichPages;
    copy.rangesFromString(rangesToString(false));
    return copy;
  }

  private boolean includes(int page) {
    boolean isOfKind = whichPages == ODD_AND_EVEN_PAGES || (whichPages == ODD_PAGES_ONLY) == (page % 2 == 1);
    return isOfKind && (ranges == null || ranges.inRange(page));
  }

  private static int pageNumber(String text) {
    try {
      return Integer.parseInt(text);
    } catch (NumberFormatException noNumber) {
      return 0;
    }
  }
}
