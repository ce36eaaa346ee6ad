import java.awt.image.BufferedImage;
import org.apache.pdfbox.pdmodel.*;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.image.JPEGFactory;
import org.apache.pdfbox.rendering.PDFRenderer;

/** Renders a page with an ink and a JPEG, and prints their colours to four bits. */
public class Job {

  public static void main(String[] args) throws Exception {
    BufferedImage photo = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB);
    photo.setRGB(0, 0, 0x2878c8);
    PDDocument document = new PDDocument();
    PDPage page = new PDPage(new PDRectangle(100, 50));
    document.addPage(page);
    try (PDPageContentStream content = new PDPageContentStream(document, page)) {
      content.drawImage(JPEGFactory.createFromImage(document, photo), 0, 0, 50, 50);
      content.setNonStrokingColor(0.1f, 0.8f, 0.6f, 0.1f);
      content.addRect(50, 0, 50, 50);
      content.fill();
    }
    BufferedImage picture = new PDFRenderer(document).renderImage(0);
    System.out.printf("%06x %06x%n", picture.getRGB(25, 25) & 0xf0f0f0, picture.getRGB(75, 25) & 0xf0f0f0);
    document.close();
  }
}
