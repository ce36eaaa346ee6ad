package eve.fx.points;

import eve.data.PropertyList;
import eve.fx.Rect;
import eve.sys.ImageData;
import eve.util.StringList;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.DeflaterOutputStream;

/** Writes a PDF, page by page. Fonts are named and not embedded, and text is limited to windows-1252. */
public class PdfMaker implements IPointDocument {

  private static final String[] DESCRIPTOR_KEYS = {
    "FontName",
    "Flags",
    "FontBBox",
    "ItalicAngle",
    "Ascent",
    "Descent",
    "CapHeight",
    "StemV",
    "MissingWidth",
  };

  public String version = "1.4";
  public PdfDictionary info = new PdfDictionary();
  public PdfDictionary root = new PdfDictionary("/Catalog");
  public PdfDictionary trailer = new PdfDictionary();
  public Node pages = new Node();

  private final PdfDictionary resources = new PdfDictionary();
  private final PdfDictionary fonts = new PdfDictionary();
  private final PdfDictionary images = new PdfDictionary();
  private final Map<FontEntry, PointFontDescriptor> descriptors = new HashMap<>();
  private final Map<Object, String> names = new IdentityHashMap<>();
  private PdfOutputStream out;
  private int firstChar = 32;
  private int lastChar = 255;

  /** An IOException from a method that cannot declare it. */
  public static class PdfIOException extends RuntimeException {

    public PdfIOException(IOException cause) {
      super(cause);
    }
  }

  /** Writes ASCII, and counts the bytes. */
  public static class PdfOutputStream {

    public int curOffset;

    private final OutputStream out;
    /** By number, from 1. */
    private final List<PdfObject> objects = new ArrayList<>();

    public PdfOutputStream(OutputStream out) {
      this.out = out;
    }

    public void write(byte[] bytes, int offset, int length) throws IOException {
      out.write(bytes, offset, length);
      curOffset += length;
    }

    public void write(String text) throws IOException {
      write(text.getBytes(StandardCharsets.ISO_8859_1), 0, text.length());
    }

    public void write(char[] text, int offset, int length) throws IOException {
      write(new String(text, offset, length));
    }

    public void writeln(String text) throws IOException {
      write(text + "\n");
    }

    public void writeln() throws IOException {
      writeln("");
    }

    public void writePaddedNumber(int number, int digits) throws IOException {
      for (int length = String.valueOf(number).length(); length < digits; length++) write("0");
      write(String.valueOf(number));
    }

    public void close() throws IOException {
      out.close();
    }

    /** Numbers the object if need be, which also sees to it that it is written before the document ends. */
    String refer(PdfObject object) {
      if (object.number == 0 && objects.add(object)) object.number = objects.size();
      return object.getReference();
    }
  }

  /** Something that has a number in the file. */
  public abstract static class PdfObject {

    public PdfObject parent;

    private int number;
    private int offset = -1;

    /** Known once the object, or one that refers to it, has been written. */
    public String getReference() {
      if (number == 0) throw new IllegalStateException("The object is not in a document yet");
      return number + " 0 R";
    }

    /** A last chance to complete the object. */
    protected void prepareForWrite() {}

    public abstract void writeContents(PdfOutputStream out) throws IOException;

    public void writeAsObject(PdfMaker document) throws IOException {
      PdfOutputStream out = document.out;
      out.refer(this);
      prepareForWrite();
      offset = out.curOffset;
      out.writeln(number + " 0 obj");
      writeContents(out);
      out.writeln("\nendobj");
    }
  }

  /** Keys and values, both in PDF's own syntax. */
  public static class PdfDictionary extends PdfObject {

    /** A value is text, an object to write in place, or an array of one object to refer to. */
    private final Map<String, Object> entries = new LinkedHashMap<>();

    public PdfDictionary() {}

    public PdfDictionary(String type) {
      put("Type", asName(type));
    }

    public void put(String key, String value) {
      entries.put(asName(key), value);
    }

    public void put(String key, int value) {
      put(key, String.valueOf(value));
    }

    public void putObject(String key, PdfObject value) {
      entries.put(asName(key), value);
    }

    public void putReference(String key, PdfObject value) {
      entries.put(asName(key), new PdfObject[] { value });
    }

    /** Keys and values in turn. */
    public void addAll(String pairs, char separator) {
      String[] words = new StringList(pairs, separator).toStringArray();
      for (int i = 0; i + 1 < words.length; i += 2) put(words[i], words[i + 1]);
    }

    public void putProperty(String key, PropertyList properties, String name) {
      putProperty(key, properties, name, null);
    }

    public void putProperty(String key, PropertyList properties, String name, String fallback) {
      Object value = properties.getValue(name, fallback);
      if (value != null) put(key, value.toString());
    }

    /** The names are separated by commas. */
    public void putProperties(String names, PropertyList properties) {
      for (String name : names.split(",")) putProperty(name, properties, name);
    }

    public int size() {
      return entries.size();
    }

    public void writeContents(PdfOutputStream out) throws IOException {
      out.write("<<");
      for (Map.Entry<String, Object> entry : entries.entrySet()) {
        out.write(" " + entry.getKey() + " ");
        if (entry.getValue() instanceof PdfObject[]) out.write(out.refer(((PdfObject[]) entry.getValue())[0]));
        else if (entry.getValue() instanceof PdfObject) ((PdfObject) entry.getValue()).writeContents(out);
        else out.write(entry.getValue().toString());
      }
      out.write(" >>");
    }
  }

  /** The list of pages. */
  static class Node extends PdfDictionary {

    private final List<String> kids = new ArrayList<>();

    protected void prepareForWrite() {
      put("Type", "/Pages");
      put("Kids", "[" + String.join(" ", kids) + "]");
      put("Count", kids.size());
    }
  }

  /** Bytes. */
  public static class Stream extends PdfObject {

    protected byte[] outputData;
    protected boolean doDeflate = true;

    protected Stream() {}

    public Stream(byte[] bytes, int offset, int length, PdfMaker document) {
      outputData = Arrays.copyOfRange(bytes, offset, offset + length);
    }

    /** Writes further entries of the stream's dictionary. */
    protected void writeExtra(PdfOutputStream out) throws IOException {}

    public void writeContents(PdfOutputStream out) throws IOException {
      ByteArrayOutputStream packed = new ByteArrayOutputStream();
      try (OutputStream content = doDeflate ? new DeflaterOutputStream(packed) : packed) {
        content.write(outputData);
      }
      out.write("<< /Length " + packed.size() + (doDeflate ? " /Filter /FlateDecode " : " "));
      writeExtra(out);
      out.writeln(">>\nstream");
      out.write(packed.toByteArray(), 0, packed.size());
      out.write("\nendstream");
    }
  }

  /** Part of an image, with its transparency as a second image. */
  public static class Image extends Stream {

    private final String size;
    private final String colorSpace;
    private Image mask;

    public Image(ImageData image, Rect part) {
      Rect area = part == null ? new Rect(0, 0, image.getImageWidth(), image.getImageHeight()) : part;
      int[] pixels = PathCanvas.pixelsOf(image, area);
      byte[] alpha = new byte[pixels.length];
      boolean isOpaque = true;
      outputData = new byte[pixels.length * 3];
      for (int i = 0; i < pixels.length; i++) {
        for (int channel = 0; channel < 3; channel++) outputData[i * 3 + channel] = (byte) (pixels[i] >>
          (16 - 8 * channel));
        alpha[i] = (byte) (pixels[i] >> 24);
        isOpaque &= alpha[i] == -1;
      }
      size = "/Subtype /Image /BitsPerComponent 8 /Width " + area.width + " /Height " + area.height;
      colorSpace = "/DeviceRGB";
      if (!isOpaque) mask = new Image(alpha, size);
    }

    private Image(byte[] alpha, String size) {
      this.size = size;
      outputData = alpha;
      colorSpace = "/DeviceGray";
    }

    protected void writeExtra(PdfOutputStream out) throws IOException {
      out.write(size + " /ColorSpace " + colorSpace + (mask == null ? "" : " /SMask " + out.refer(mask)));
    }
  }

  /** One page. It joins the document when it is finished. */
  public class Page extends PdfDictionary {

    private final double width;
    private final double height;
    private final List<Stream> streams = new ArrayList<>();
    private PageCanvas canvas;
    private boolean ended;

    Page(PageFormat format) {
      super("/Page");
      width = format.fullPageWidth;
      height = format.fullPageHeight;
      parent = pages;
    }

    public PdfMaker getDocument() {
      return PdfMaker.this;
    }

    public PointRect getFullSize(PointRect target) {
      return PointRect.fill(target, 0, 0, width, height);
    }

    public PageCanvas getCanvas() {
      if (canvas == null) canvas = new PageCanvas(this);
      return canvas;
    }

    public void addStream(byte[] operators) throws IOException {
      addStream(operators, 0, operators.length);
    }

    public void addStream(byte[] operators, int offset, int length) throws IOException {
      streams.add(new Stream(operators, offset, length, PdfMaker.this));
    }

    public void cancel() {
      ended = true;
    }

    public void finish() throws IOException {
      if (ended) return;
      ended = true;
      if (canvas != null) addStream(canvas.operators.toString().getBytes(StandardCharsets.ISO_8859_1));
      for (Stream stream : streams) write(stream);
      write(this);
      pages.kids.add(getReference());
    }

    protected void prepareForWrite() {
      StringBuilder contents = new StringBuilder();
      for (Stream stream : streams) contents.append(stream.getReference()).append(' ');
      putReference("Parent", parent);
      putReference("Resources", resources);
      put("MediaBox", "[" + PdfContent.numbers(0, 0, width, height) + "]");
      put("Contents", "[" + contents + "]");
    }
  }

  /** What draws on a page. Give it to a PointGraphics. */
  public class PageCanvas extends PdfContent {

    private final Page page;

    PageCanvas(Page page) {
      super(PdfMaker.this, page.height);
      this.page = page;
    }

    public Page getPage() {
      return page;
    }

    public void cancel() {
      page.cancel();
    }

    public void finish() throws IOException {
      page.finish();
    }

    /** What was drawn stays with the page until that is finished or cancelled. */
    public void freePointCanvas() {
      curFont = null;
    }
  }

  public PdfMaker() {}

  public void open(OutputStream target) throws IOException {
    out = new PdfOutputStream(target);
  }

  public PdfOutputStream getStream() {
    return out;
  }

  /** Writes the header, if that has not been done. */
  public void startDocument() throws IOException {
    if (out.curOffset == 0) out.writeln("%PDF-" + version + "\n%\u00e2\u00e3\u00cf\u00d3");
  }

  public Page newPage(PageFormat format) throws IOException {
    startDocument();
    return new Page(format == null ? new PageFormat() : format);
  }

  public void write(PdfObject object) throws IOException {
    startDocument();
    object.writeAsObject(this);
  }

  public void setCharacterRange(int first, int last) {
    firstChar = Math.max(first, 0);
    lastChar = Math.min(last, 255);
  }

  public void prepareFont(PointFont font, PointFontDescriptor descriptor) {
    descriptors.put(new FontEntry().set(font), descriptor);
  }

  protected PointFontDescriptor createFontDescriptor(PointFont font) {
    return new PointFontDescriptor(font);
  }

  public PointFontDescriptor getFontDescriptor(PointFont font, boolean create) throws IOException {
    return create ? descriptorOf(font) : descriptors.get(new FontEntry().set(font));
  }

  /** The font's name in the document, to which it is added if need be. */
  public String getFont(PointFont font) {
    return nameOf(descriptorOf(font));
  }

  public String addFont(PointFont font) throws IOException {
    return getFont(font);
  }

  public String addFont(PointFont font, PointFontDescriptor descriptor) throws IOException {
    prepareFont(font, descriptor);
    return nameOf(descriptor);
  }

  public String addFontDirectly(PointFontDescriptor descriptor) throws IOException {
    return nameOf(descriptor);
  }

  /** The image's name in the document. Its pixels are read the first time. */
  public String getImage(ImageData image) throws IOException {
    if (!names.containsKey(image)) names.put(image, addImageDirectly(image));
    return names.get(image);
  }

  public String addImageDirectly(ImageData image) throws IOException {
    Image object = new Image(image, null);
    String name = "/I" + images.size();
    write(object);
    images.putReference(name, object);
    return name;
  }

  public void finish(boolean closeStream) throws IOException {
    resources.putObject("Font", fonts);
    resources.putObject("XObject", images);
    root.putReference("Pages", pages);
    trailer.putReference("Root", root);
    trailer.putReference("Info", info);
    out.refer(root);
    out.refer(info);
    for (int i = 0; i < out.objects.size(); i++) {
      if (out.objects.get(i).offset < 0) write(out.objects.get(i));
    }
    writeXref();
    out.out.flush();
    if (closeStream) out.close();
  }

  /** Writes the table of objects, and the trailer that points to it. */
  public void writeXref() throws IOException {
    int start = out.curOffset;
    out.writeln("xref\n0 " + (out.objects.size() + 1) + "\n0000000000 65535 f ");
    for (PdfObject object : out.objects) {
      out.writePaddedNumber(object.offset, 10);
      out.writeln(" 00000 n ");
    }
    trailer.put("Size", out.objects.size() + 1);
    out.writeln("trailer");
    trailer.writeContents(out);
    out.writeln("\nstartxref\n" + start + "\n%%EOF");
  }

  PointFontDescriptor descriptorOf(PointFont font) {
    if (!descriptors.containsKey(new FontEntry().set(font))) prepareFont(font, createFontDescriptor(font));
    return descriptors.get(new FontEntry().set(font));
  }

  private String nameOf(PointFontDescriptor descriptor) {
    if (names.containsKey(descriptor)) return names.get(descriptor);
    descriptor.resolve();
    PdfDictionary measures = new PdfDictionary("/FontDescriptor");
    measures.putProperties(String.join(",", DESCRIPTOR_KEYS), descriptor);
    StringBuilder widths = new StringBuilder();
    for (int code = firstChar; code <= lastChar; code++) {
      widths
        .append(descriptor.widthOf(new String(new byte[] { (byte) code }, PdfContent.WIN_ANSI).charAt(0)))
        .append(' ');
    }
    PdfDictionary font = new PdfDictionary("/Font");
    font.putProperties("Subtype,BaseFont,Encoding", descriptor);
    font.put("FirstChar", firstChar);
    font.put("LastChar", lastChar);
    font.put("Widths", "[" + widths + "]");
    font.putReference("FontDescriptor", measures);
    names.put(descriptor, "/F" + fonts.size());
    fonts.putReference(names.get(descriptor), font);
    return names.get(descriptor);
  }

  private static String asName(String word) {
    return word.startsWith("/") ? word : "/" + word;
  }
}
