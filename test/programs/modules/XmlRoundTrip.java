import java.io.StringReader;
import java.io.StringWriter;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import javax.xml.xpath.XPathFactory;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

public class XmlRoundTrip {

  public static void main(String[] args) throws Exception {
    InputSource text = new InputSource(new StringReader("<a><b n='1'>x</b><b n='2'>y &amp; z</b></a>"));
    Document document = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(text);
    System.out.println(XPathFactory.newInstance().newXPath().evaluate("/a/b[@n=2]", document));
    StringWriter out = new StringWriter();
    TransformerFactory.newInstance().newTransformer().transform(new DOMSource(document), new StreamResult(out));
    System.out.println(out);
  }
}
