package soap;

import eve.ui.*;
import java.io.*;
import java.util.*;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** An input for each value in a request file. */
final class RequestPanel extends CellPanel {

  private final Map<Element, Input> inputs = new LinkedHashMap<>();
  private Document request;

  /** Gives the number of values. */
  int load(String file) throws Exception {
    try (InputStream in = new FileInputStream(file)) {
      request = Xml.parse(in);
    }
    inputs.clear();
    removeAll();
    for (Element leaf : Xml.leavesOf(request.getDocumentElement())) {
      inputs.put(leaf, new Input(leaf.getTextContent()));
      addNext(new Label(leaf.getLocalName())).setCell(DONTSTRETCH);
      addLast(inputs.get(leaf)).setCell(HSTRETCH);
    }
    return inputs.size();
  }

  String filledIn() throws Exception {
    if (request == null) throw new IOException("Load a request first");
    inputs.forEach((leaf, input) -> leaf.setTextContent(input.getText()));
    return Xml.textOf(request, false);
  }
}
