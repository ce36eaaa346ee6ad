package eve.util;

/** A link of a doubly linked list; a section is a list of its own. */
public class LinkedListElement {

  public LinkedListElement next;
  public LinkedListElement prev;

  public static LinkedListElement getNext(LinkedListElement from, int steps) {
    for (; from != null && steps > 0; steps--) from = from.next;
    return from;
  }

  public static LinkedListElement getPrev(LinkedListElement from, int steps) {
    for (; from != null && steps > 0; steps--) from = from.prev;
    return from;
  }

  public static int countNext(LinkedListElement from) {
    return countInRange(from, null);
  }

  public static int countPrev(LinkedListElement from) {
    int count = 0;
    for (; from != null; from = from.prev) count++;
    return count;
  }

  public static int countInRange(LinkedListElement first, LinkedListElement last) {
    int count = 0;
    for (; first != null; first = first == last ? null : first.next) count++;
    return count;
  }

  private static void link(LinkedListElement before, LinkedListElement after) {
    if (before != null) before.next = after;
    if (after != null) after.prev = before;
  }

  private static void splice(LinkedListElement before, LinkedListElement section, LinkedListElement after) {
    if (section == null) {
      link(before, after);
      return;
    }
    link(getNext(section, countNext(section) - 1), after);
    link(before, section);
  }

  public static void addSectionAfter(LinkedListElement element, LinkedListElement section) {
    splice(element, section, element.next);
  }

  public static void addSectionBefore(LinkedListElement element, LinkedListElement section) {
    splice(element.prev, section, element);
  }

  public static void removeSection(LinkedListElement first, LinkedListElement last) {
    replaceSection(first, last, null);
  }

  public static void replaceSection(LinkedListElement first, LinkedListElement last, LinkedListElement section) {
    splice(first.prev, section, last == null ? null : last.next);
    first.prev = null;
    if (last != null) last.next = null;
  }

  public static void toArray(LinkedListElement first, int count, LinkedListElement[] target) {
    for (int i = 0; i < count && first != null; i++, first = first.next) target[i] = first;
  }
}
