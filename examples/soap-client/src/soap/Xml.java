package soap;

import java.io.*;
import java.util.*;
import javax.xml.parsers.*;
import javax.xml.transform.*;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.w3c.dom.*;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

final class Xml {

  private Xml() {}

  static Document parse(InputStream in) throws IOException, SAXException, ParserConfigurationException {
    DocumentBuilderFactory factory = DocumentBuilderFactory.newInstance();
    factory.setNamespaceAware(true);
    // SOAP forbids these, and through one a server could have local files read.
    factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
    DocumentBuilder parser = factory.newDocumentBuilder();
    parser.setErrorHandler(new DefaultHandler());
    return parser.parse(in);
  }

  static String textOf(Document document, boolean indents) throws TransformerException {
    Transformer writer = TransformerFactory.newInstance().newTransformer();
    writer.setOutputProperty(OutputKeys.OMIT_XML_DECLARATION, "yes");
    writer.setOutputProperty(OutputKeys.INDENT, indents ? "yes" : "no");
    StringWriter text = new StringWriter();
    writer.transform(new DOMSource(document), new StreamResult(text));
    return text.toString();
  }

  static List<Element> childrenOf(Element parent) {
    List<Element> children = new ArrayList<>();
    for (Node child = parent.getFirstChild(); child != null; child = child.getNextSibling()) {
      if (child instanceof Element) children.add((Element) child);
    }
    return children;
  }

  /** The elements that hold only text. */
  static List<Element> leavesOf(Element root) {
    List<Element> leaves = new ArrayList<>();
    for (Element child : childrenOf(root)) leaves.addAll(leavesOf(child));
    return leaves.isEmpty() ? Collections.singletonList(root) : leaves;
  }
}
