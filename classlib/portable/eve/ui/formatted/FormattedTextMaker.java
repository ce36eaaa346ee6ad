package eve.ui.formatted;

import eve.data.PropertyList;
import eve.fx.Color;
import eve.fx.Dimension;
import eve.fx.Font;
import eve.fx.Fx;
import eve.fx.IImage;
import eve.fx.ImageDecodingException;
import eve.fx.Picture;
import eve.sys.Handle;
import eve.ui.Application;
import eve.util.IntArray;
import java.util.ArrayList;
import java.util.List;

/** Reads HTML into the pieces that an HtmlDisplay lays out. */
public class FormattedTextMaker implements ImageResolver {

  private static final String BLOCKS = " div center li dt dd ";
  private static final String PARAGRAPHS = " p h1 h2 h3 h4 h5 h6 ul ol dl pre blockquote ";
  private static final int[] HEADING_PERCENT = { 175, 150, 125, 110, 100, 90 };
  private static final int INDENT = 24;
  /** Tables within more than so many others are read as plain text, since layout recurses into them. */
  private static final int DEEPEST_TABLE = 24;
  public PropertyList bodyData = new PropertyList();
  public PropertyList headerData = new PropertyList();
  final List<Piece> pieces = new ArrayList<>();
  private final List<String> openTags = new ArrayList<>();
  private final List<TextFormatter> outerLooks = new ArrayList<>();
  /** For each open list, its last number, or -1 if it has bullets. */
  private final IntArray counters = new IntArray();
  /** For each open table, its last mark. */
  private final ArrayList<Piece> tables = new ArrayList<>();
  private final StringBuilder pending = new StringBuilder();
  private final PropertyList properties;
  private final int baseSize;
  private TextFormatter look = new TextFormatter();
  /** How many line breaks end the page so far; its start counts as a paragraph's. */
  private int breaks = 2;
  private boolean spaced = true;

  public FormattedTextMaker() {
    this(Application.guiFont.getSize(), new PropertyList());
  }

  FormattedTextMaker(int baseSize, PropertyList properties) {
    this.baseSize = baseSize;
    this.properties = properties;
    look.fontSize = baseSize;
    look.fontFlags = TextFormatter.FONT_CHANGE;
  }

  /** The HTML may break off anywhere, and go on in the next call. */
  public void addHtml(String html) {
    pending.append(html);
  }

  public void endHtml() {
    readPending();
    while (!tables.isEmpty()) close("table");
  }

  private void readPending() {
    HtmlTokens tokens = new HtmlTokens(pending.toString());
    pending.setLength(0);
    while (tokens.next()) {
      if (tokens.tag == null) {
        addText(tokens.text);
      } else if (tokens.tag.startsWith("/")) {
        close(tokens.tag.substring(1));
      } else {
        open(tokens.tag, tokens.attributes, tokens);
      }
    }
  }

  /** Adds plain text, in the look that the HTML so far has set. */
  public void add(String text) {
    readPending();
    addText(text);
  }

  public void add(char[] text, int start, int length) {
    add(new String(text, start, length));
  }

  public void lineBreak() {
    addHtml("<br>");
  }

  public void conditionalLineBreak() {
    readPending();
    needBreaks(1);
  }

  public void addBlankLine() {
    readPending();
    needBreaks(2);
  }

  /** A display that is not an HtmlDisplay gets the text alone. */
  public void addTo(TextDisplay display) {
    endHtml();
    if (display instanceof HtmlDisplay) {
      ((HtmlDisplay) display).setHtml(this, null);
    } else {
      display.setText(plainText());
    }
  }

  public void removeFrom(TextDisplay display) {
    display.setText("");
  }

  public void parseHtml(TextDisplay display, String html, Handle handle) {
    addHtml(html);
    addTo(display);
  }

  String plainText() {
    StringBuilder text = new StringBuilder();
    for (Piece piece : pieces) {
      if (piece.kind != Piece.ANCHOR) text.append(piece.text);
    }
    return text.toString().trim();
  }

  /** Adds a mark of the innermost table. What follows it starts a line of its own. */
  private void mark(int kind, PropertyList attributes) {
    Piece before = kind == Piece.TABLE ? null : tables.remove(tables.size() - 1);
    boolean endsCell = before != null && before.kind == Piece.CELL;
    // The gap after a paragraph is not kept at the foot of a cell.
    while (endsCell && endsWithBlankLine()) pieces.remove(pieces.size() - 1);
    Piece mark = new Piece(kind, !endsCell ? "" : kind == Piece.CELL ? "   " : "\n", look);
    mark.attributes = attributes;
    mark.row = kind == Piece.CELL ? before.row : mark;
    pieces.add(mark);
    if (kind != Piece.TABLE_END) tables.add(mark);
    breaks = 2;
    spaced = true;
  }

  private boolean endsWithBlankLine() {
    return pieces.get(pieces.size() - 1).kind == Piece.BREAK && pieces.get(pieces.size() - 2).kind == Piece.BREAK;
  }

  /** Starts the row and the cell that faulty HTML leaves out. */
  private void needMark(int kind) {
    int last = tables.isEmpty() ? kind : tables.get(tables.size() - 1).kind;
    if (last == Piece.TABLE) mark(Piece.ROW, new PropertyList());
    if (last < Piece.CELL && kind == Piece.CELL) mark(Piece.CELL, new PropertyList());
  }

  private void openTablePart(String tag, PropertyList attributes) {
    if (tag.equals("table")) {
      needMark(Piece.CELL);
      needBreaks(1);
    } else {
      closeFrom(Math.max(openTags.lastIndexOf("table"), tag.equals("tr") ? -1 : openTags.lastIndexOf("tr")) + 1);
    }
    openTags.add(tag);
    outerLooks.add(look);
    look = restyled(tag, attributes);
    if (tag.equals("table")) {
      mark(Piece.TABLE, attributes);
      // The alignment and the indentation were the table's own.
      look = restyled("span", new PropertyList());
      look.lineFlags = look.leftMarginShift = 0;
    } else if (tag.equals("tr")) {
      mark(Piece.ROW, attributes);
    } else {
      needMark(Piece.ROW);
      mark(Piece.CELL, attributes);
    }
  }

  private Piece add(int kind, String text) {
    needMark(Piece.CELL);
    Piece piece = new Piece(kind, text, look);
    pieces.add(piece);
    if (kind != Piece.ANCHOR) {
      breaks = kind == Piece.BREAK ? breaks + 1 : 0;
      spaced = kind == Piece.BREAK || text.endsWith(" ");
    }
    return piece;
  }

  private void needBreaks(int count) {
    while (breaks < count) add(Piece.BREAK, "\n");
  }

  private void separate(String tag) {
    needBreaks(
      PARAGRAPHS.contains(" " + tag + " ") ? (counters.length > 0 ? 1 : 2) : BLOCKS.contains(" " + tag + " ") ? 1 : 0
    );
  }

  private void addText(String text) {
    boolean exact = openTags.contains("pre");
    StringBuilder word = new StringBuilder();
    for (char character : text.toCharArray()) {
      if (exact && character == '\n') {
        flush(word);
        add(Piece.BREAK, "\n");
      } else if (character > ' ' || (exact && character != '\r')) {
        word.append(character == '\t' ? "    " : character == '\u00a0' ? " " : character);
      } else if (!exact && (word.length() > 0 || !spaced)) {
        flush(word.append(' '));
      }
    }
    flush(word);
  }

  private void flush(StringBuilder word) {
    if (word.length() > 0) add(Piece.WORD, word.toString());
    word.setLength(0);
  }

  private void open(String tag, PropertyList attributes, HtmlTokens tokens) {
    switch (tag) {
      case "script":
      case "style":
        tokens.skipTo("</" + tag);
        return;
      case "title":
        headerData.set("title", HtmlTokens.decode(tokens.skipTo("</title")));
        return;
      case "br":
        add(Piece.BREAK, "\n");
        return;
      case "hr":
        needBreaks(1);
        add(Piece.RULE, "");
        needBreaks(1);
        return;
      case "img":
        addImage(attributes);
        return;
      case "table":
      case "tr":
      case "td":
      case "th":
        if (tag.equals("table") ? tables.size() < DEEPEST_TABLE : !tables.isEmpty()) openTablePart(tag, attributes);
        return;
      case "body":
        bodyData = attributes;
        break;
      case "p":
        close("p");
        break;
      default:
        break;
    }
    separate(tag);
    String anchor = attributes.getString(tag.equals("a") ? "name" : "id", null);
    if (anchor != null) add(Piece.ANCHOR, anchor);
    openTags.add(tag);
    outerLooks.add(look);
    look = restyled(tag, attributes);
    if (tag.equals("ul") || tag.equals("ol")) counters.add(tag.equals("ol") ? 0 : -1);
    if (tag.equals("li")) {
      add(
        Piece.WORD,
        counters.length == 0 || counters.data[counters.length - 1] < 0
          ? "\u2022 "
          : ++counters.data[counters.length - 1] + ". "
      );
    }
  }

  private void close(String tag) {
    int index = openTags.lastIndexOf(tag);
    // A tag that was opened outside a table is not closed within it.
    if (index < Math.max(0, openTags.lastIndexOf("table"))) return;
    if ((tag.equals("ul") || tag.equals("ol")) && counters.length > 0) counters.length--;
    separate(tag);
    if (tag.equals("table")) mark(Piece.TABLE_END, null);
    closeFrom(index);
  }

  private void closeFrom(int index) {
    if (index >= openTags.size()) return;
    look = outerLooks.get(index);
    openTags.subList(index, openTags.size()).clear();
    outerLooks.subList(index, outerLooks.size()).clear();
  }

  private TextFormatter restyled(String tag, PropertyList attributes) {
    boolean link = tag.equals("a") && attributes.get("href") != null;
    TextFormatter next = link || look instanceof HotSpot ? new HotSpot() : new TextFormatter();
    next.fontName = look.fontName;
    next.fontSize = look.fontSize;
    next.fontFlags = look.fontFlags;
    next.leftMarginShift = look.leftMarginShift;
    next.data = link ? attributes.getString("href", "") : look.data;
    next.toolTip = link ? attributes.getString("title", null) : look.toolTip;
    next.color = link
      ? HotSpot.hotColor
      : colorOf(attributes.getString(tag.equals("body") ? "text" : "color", ""), look.color);
    String align = tag.equals("center")
      ? tag
      : attributes.getString("align", tag.equals("th") ? "center" : "").toLowerCase();
    next.lineFlags = align.isEmpty()
      ? look.lineFlags
      : align.equals("center")
        ? TextFormatter.LINE_CENTERED
        : align.equals("right")
          ? TextFormatter.LINE_RIGHT_ALIGNED
          : 0;
    if (link) next.fontFlags |= Font.UNDERLINE;
    switch (tag) {
      case "b":
      case "strong":
      case "th":
        next.fontFlags |= Font.BOLD;
        break;
      case "i":
      case "em":
      case "cite":
        next.fontFlags |= Font.ITALIC;
        break;
      case "u":
        next.fontFlags |= Font.UNDERLINE;
        break;
      case "s":
      case "strike":
      case "del":
        next.fontFlags |= Font.STRIKETHROUGH;
        break;
      case "tt":
      case "code":
      case "pre":
      case "kbd":
        next.fontName = Fx.getMonospacedCourierFont();
        break;
      case "big":
        next.fontSize += 2;
        break;
      case "small":
      case "sub":
      case "sup":
        next.fontSize = Math.max(6, next.fontSize - 2);
        break;
      case "ul":
      case "ol":
      case "dd":
      case "blockquote":
        next.leftMarginShift += INDENT;
        break;
      case "h1":
      case "h2":
      case "h3":
      case "h4":
      case "h5":
      case "h6":
        next.fontSize = (baseSize * HEADING_PERCENT[tag.charAt(1) - '1']) / 100;
        next.fontFlags |= Font.BOLD;
        break;
      case "font":
        String size = attributes.getString("size", "");
        if (size.matches("[-+]?[1-7]")) {
          next.fontSize = Math.max(6, baseSize + 2 * (Integer.parseInt(size) - (size.length() == 1 ? 3 : 0)));
        }
        break;
      default:
        break;
    }
    return next;
  }

  static Color colorOf(String name, Color fallback) {
    String known =
      "black000000 whiteffffff redff0000 green008000 blue0000ff yellowffff00 gray808080 silverc0c0c0 navy000080 maroon800000 purple800080 teal008080 olive808000 orangeffa500";
    String digits = name.startsWith("#") ? name.substring(1) : name;
    for (String entry : known.split(" ")) {
      if (entry.substring(0, entry.length() - 6).equalsIgnoreCase(name)) digits = entry.substring(name.length());
    }
    if (digits.length() != 6 || !digits.matches("[0-9a-fA-F]+")) return fallback;
    int rgb = Integer.parseInt(digits, 16);
    return new Color(rgb >> 16, rgb >> 8, rgb);
  }

  private void addImage(PropertyList attributes) {
    IImage image = properties.getBoolean("allowImages", true)
      ? resolveImageNow(attributes.getString("src", ""), false, null, attributes)
      : null;
    if (image == null) {
      addText(attributes.getString("alt", ""));
    } else {
      add(Piece.IMAGE, "").image = image;
    }
  }

  /** Null if the image cannot be had. */
  public IImage resolveImageNow(String source, boolean allowAnimation, Dimension largest, PropertyList attributes) {
    PropertyList all = new PropertyList();
    if (attributes != null) all.set(attributes);
    all.set("src", source);
    Handle handle = resolveImage(all, allowAnimation, largest);
    handle.waitUntilCompletion();
    return handle.returnValue instanceof IImage ? (IImage) handle.returnValue : null;
  }

  /** From the page's resolver if it has one, else from resources and files; never from the network. */
  public Handle resolveImage(PropertyList attributes, boolean allowAnimation, Dimension largest) {
    Object resolver = properties.getValue("imageResolver", null);
    if (resolver instanceof ImageResolver) return ((ImageResolver) resolver).resolveImage(
      attributes,
      allowAnimation,
      largest
    );
    String source = attributes.getString("src", "");
    String root = properties.getString("documentRoot", "");
    try {
      return new Handle(
        Handle.Succeeded,
        new Picture(root.isEmpty() || source.startsWith("/") ? source : root + "/" + source)
      );
    } catch (ImageDecodingException unavailable) {
      return new Handle(unavailable);
    }
  }
}
