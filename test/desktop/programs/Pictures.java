import java.awt.*;
import java.awt.color.ColorSpace;
import java.awt.font.*;
import java.awt.geom.*;
import java.awt.image.*;
import java.io.*;
import java.text.AttributedString;
import java.util.function.Consumer;
import javax.imageio.*;
import javax.imageio.stream.ImageOutputStream;

/** Draws pictures into the folder that it is given. A font's file and a folder of others' pictures follow. */
public class Pictures {

  static File out;

  public static void main(String[] args) throws Exception {
    // Before anything else has initialised a class of Java 2D.
    System.out.println(new BufferedImage(1, 1, 1).createGraphics().getFontRenderContext().getAntiAliasingHint());
    out = new File(args[0]);
    out.mkdirs();
    Font font = Font.createFont(Font.TRUETYPE_FONT, new File(args[1])).deriveFont(22f);
    picture("shapes", Pictures::shapes);
    picture("shapes-smooth", g -> shapes(smooth(g)));
    picture("shapes-scaled", g -> {
      g.scale(1.5, 0.75);
      shapes(g);
    });
    picture("strokes", Pictures::strokes);
    picture("strokes-smooth", g -> strokes(smooth(g)));
    picture("paints", g -> paints(smooth(g)));
    picture("composites", Pictures::composites);
    picture("clips", Pictures::clips);
    picture("xor", g -> {
      shapes(g);
      g.setXORMode(Color.YELLOW);
      g.fillRect(30, 30, 150, 90);
      g.drawLine(0, 0, 200, 190);
      g.drawImage(tile(BufferedImage.TYPE_INT_RGB), 150, 130, null);
    });
    picture("images", Pictures::images);
    picture("layouts", Pictures::layouts);
    picture("filters", Pictures::filters);
    picture("text", g -> text(smooth(g), font));
    BufferedImage photo = new BufferedImage(123, 77, BufferedImage.TYPE_INT_RGB);
    paints(smooth(photo.createGraphics()));
    for (String format : "png gif bmp jpg".split(" ")) ImageIO.write(photo, format, new File(out, "written." + format));
    writeProgressive(photo, new File(out, "written-progressive.jpg"));
    for (File given : new File(args[2]).listFiles()) {
      BufferedImage read = ImageIO.read(given);
      Image loaded = new javax.swing.ImageIcon(given.getPath()).getImage();
      picture("read-" + given.getName(), g -> {
        g.drawImage(read, 0, 0, null);
        g.drawImage(loaded, 0, 100, null);
      });
    }
    System.out.println(new File(args[2], "plain.gif").toURI().toURL().getContent() instanceof ImageProducer);
    FontRenderContext exact = new FontRenderContext(null, true, true);
    FontMetrics metrics = photo.createGraphics().getFontMetrics(font);
    System.out.println(
      font.getFamily() +
        "|" +
        font.getFontName() +
        "|" +
        font.getPSName() +
        "|" +
        font.getNumGlyphs() +
        "|" +
        font.canDisplayUpTo("a\u00e9\u0416\u4e2d")
    );
    System.out.println(
      metrics.getAscent() + " " + metrics.getDescent() + " " + metrics.getLeading() + " " + metrics.getHeight()
    );
    System.out.printf("%.1f%n", font.getStringBounds("The quick brown fox", exact).getWidth());
    System.out.println(
      new TextLayout("Hello, \u05e9\u05dc\u05d5\u05dd", font, exact).hitTestChar(90, 0).getCharIndex()
    );
  }

  static void picture(String name, Consumer<Graphics2D> painter) throws IOException {
    BufferedImage image = new BufferedImage(240, 200, BufferedImage.TYPE_INT_RGB);
    Graphics2D g = image.createGraphics();
    g.fillRect(0, 0, 240, 200);
    g.setColor(Color.BLACK);
    painter.accept(g);
    ImageIO.write(image, "png", new File(out, name + ".png"));
  }

  static Graphics2D smooth(Graphics2D g) {
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    return g;
  }

  static void shapes(Graphics2D g) {
    for (int i = 0; i < 12; i++) g.drawLine(
      40,
      40,
      40 + (int) (37 * Math.cos(i * 0.53)),
      40 + (int) (37 * Math.sin(i * 0.53))
    );
    g.drawRect(90, 5, 40, 30);
    g.drawOval(140, 5, 50, 33);
    g.drawRoundRect(195, 5, 40, 40, 14, 14);
    g.drawPolygon(new int[] { 90, 130, 100, 140 }, new int[] { 45, 50, 80, 70 }, 4);
    g.setColor(Color.RED);
    g.fillOval(5, 90, 61, 40);
    g.fillArc(70, 90, 60, 60, 30, 250);
    g.setColor(new Color(0, 100, 200, 130));
    g.fillPolygon(new int[] { 150, 230, 160, 190, 220 }, new int[] { 100, 100, 160, 70, 160 }, 5);
    g.fillRect(40, 110, 60, 70);
    g.setColor(Color.GREEN);
    g.fill(new Rectangle2D.Double(120.4, 170.6, 50.3, 20.2));
    g.draw(new CubicCurve2D.Double(5, 190, 80, 100, 150, 250, 235, 170));
  }

  static void strokes(Graphics2D g) {
    for (int kind = 0; kind < 3; kind++) {
      g.setStroke(new BasicStroke(9, kind, kind));
      g.drawPolyline(new int[] { 15 + 75 * kind, 40 + 75 * kind, 65 + 75 * kind }, new int[] { 70, 20, 70 }, 3);
      g.drawLine(15 + 75 * kind, 90, 65 + 75 * kind, 100);
    }
    g.setStroke(new BasicStroke(3));
    g.drawRect(150, 130, 60, 40);
    g.setStroke(new BasicStroke(2, 0, 0, 10, new float[] { 8, 4 }, 2));
    g.rotate(0.2, 70, 150);
    g.draw(new Ellipse2D.Double(20, 120, 100, 60));
  }

  static void paints(Graphics2D g) {
    g.setPaint(new GradientPaint(0, 0, Color.RED, 120, 90, Color.BLUE));
    g.fillRect(0, 0, 125, 95);
    g.setPaint(
      new RadialGradientPaint(60, 40, 30, new float[] { 0, 1 }, new Color[] { Color.WHITE, new Color(0, true) })
    );
    g.fillOval(20, 0, 80, 80);
    g.setPaint(
      new LinearGradientPaint(
        0,
        0,
        30,
        10,
        new float[] { 0, 0.3f, 1 },
        new Color[] { Color.GREEN, Color.BLACK, Color.ORANGE },
        MultipleGradientPaint.CycleMethod.REFLECT
      )
    );
    g.fillRoundRect(130, 5, 100, 90, 30, 30);
    g.setPaint(new TexturePaint(tile(BufferedImage.TYPE_INT_ARGB), new Rectangle(3, 3, 30, 30)));
    g.fillOval(10, 105, 220, 90);
  }

  static BufferedImage tile(int type) {
    BufferedImage tile = new BufferedImage(40, 40, type);
    Graphics2D g = tile.createGraphics();
    g.setColor(new Color(255, 0, 0, 160));
    g.fillRect(0, 0, 28, 28);
    g.setColor(new Color(0, 102, 255));
    g.fillRect(14, 14, 26, 26);
    return tile;
  }

  static void composites(Graphics2D g) {
    for (int i = 0; i < 24; i++) {
      BufferedImage image = tile(BufferedImage.TYPE_INT_ARGB);
      Graphics2D on = image.createGraphics();
      on.setComposite(AlphaComposite.getInstance(1 + (i % 12), 0.7f));
      on.setColor(new Color(0, 200, 0, 200));
      if (i < 12) on.fillRect(6, 6, 28, 28);
      else on.drawImage(tile(BufferedImage.TYPE_4BYTE_ABGR), -8, 8, null);
      g.drawImage(image, (i % 6) * 40, (i / 6) * 48, null);
    }
  }

  static void clips(Graphics2D g) {
    Area ring = new Area(new Ellipse2D.Double(10, 10, 220, 180));
    ring.subtract(new Area(new Rectangle(90, 70, 60, 50)));
    g.clip(ring);
    paints(g);
    shapes(smooth(g));
    g.copyArea(0, 0, 100, 100, 30, 20);
  }

  static void images(Graphics2D g) {
    Object[] hints = {
      RenderingHints.VALUE_INTERPOLATION_NEAREST_NEIGHBOR,
      RenderingHints.VALUE_INTERPOLATION_BILINEAR,
      RenderingHints.VALUE_INTERPOLATION_BICUBIC,
    };
    BufferedImage tile = tile(BufferedImage.TYPE_INT_ARGB);
    for (int i = 0; i < 3; i++) {
      g.setRenderingHint(RenderingHints.KEY_INTERPOLATION, hints[i]);
      g.drawImage(tile, 80 * i, 0, 73, 57, null);
      g.drawImage(tile, 80 * i + 60, 60, 80 * i, 100, 5, 5, 35, 35, Color.YELLOW, null);
      AffineTransform turned = AffineTransform.getTranslateInstance(80 * i + 30, 110);
      turned.rotate(0.6);
      g.drawImage(tile, turned, null);
    }
    g.drawImage(tile.getScaledInstance(20, 20, Image.SCALE_SMOOTH), 5, 175, null);
  }

  static void layouts(Graphics2D g) {
    for (int type = 1; type <= 13; type++) g.drawImage(tile(type), ((type - 1) % 5) * 46, ((type - 1) / 5) * 46, null);
  }

  static void filters(Graphics2D g) {
    float[] blur = new float[9];
    java.util.Arrays.fill(blur, 1 / 9f);
    BufferedImageOp[] filters = {
      new ConvolveOp(new Kernel(3, 3, blur)),
      new ConvolveOp(new Kernel(3, 1, new float[] { -1, 0.5f, 1 }), ConvolveOp.EDGE_NO_OP, null),
      new RescaleOp(0.6f, 40, null),
      new AffineTransformOp(AffineTransform.getShearInstance(0.3, 0), AffineTransformOp.TYPE_BILINEAR),
      new ColorConvertOp(ColorSpace.getInstance(ColorSpace.CS_GRAY), null),
      new ColorConvertOp(ColorSpace.getInstance(ColorSpace.CS_LINEAR_RGB), null),
    };
    for (int i = 0; i < filters.length; i++) g.drawImage(
      filters[i].filter(tile(BufferedImage.TYPE_INT_RGB), null),
      (i % 4) * 56,
      (i / 4) * 56,
      null
    );
  }

  static void text(Graphics2D g, Font font) {
    g.setFont(font);
    g.drawString("Gr\u00fc\u00dfe, \u0416\u0443\u043a 42", 5, 25);
    AttributedString styled = new AttributedString(
      "Lines are broken between their words",
      font.deriveFont(16f).getAttributes()
    );
    styled.addAttribute(TextAttribute.FONT, font.deriveFont(16f));
    styled.addAttribute(TextAttribute.UNDERLINE, TextAttribute.UNDERLINE_ON, 0, 5);
    LineBreakMeasurer lines = new LineBreakMeasurer(styled.getIterator(), g.getFontRenderContext());
    TextLayout line;
    for (int y = 50; (line = lines.nextLayout(150)) != null; y += 20) line.draw(g, 5, y);
    g.draw(font.deriveFont(70f).createGlyphVector(g.getFontRenderContext(), "Ag").getOutline(5, 160));
    g.setPaint(new GradientPaint(0, 0, Color.RED, 240, 0, Color.BLUE));
    g.rotate(-0.7, 120, 190);
    g.drawString("Slanted text", 120, 190);
  }

  static void writeProgressive(BufferedImage image, File file) throws IOException {
    ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
    ImageWriteParam options = writer.getDefaultWriteParam();
    options.setProgressiveMode(ImageWriteParam.MODE_DEFAULT);
    options.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
    options.setCompressionQuality(0.9f);
    try (ImageOutputStream stream = ImageIO.createImageOutputStream(file)) {
      writer.setOutput(stream);
      writer.write(null, new IIOImage(image, null, null), options);
    }
  }
}
