package soap;

import eve.ui.*;
import eve.ui.data.LiveTreeNode;
import eve.ui.table.*;
import java.util.*;
import java.util.List;
import javax.xml.transform.TransformerException;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** A reply as a tree, as a table of its values, and as text. */
final class ReplyPanel extends TabbedPanel {

  private final TreeControl tree = new TreeControl();
  private final TableControl table = new TableControl();
  private final TextPad text = new TextPad(5, 40);
  private List<Element> leaves = Collections.emptyList();

  ReplyPanel() {
    table.setTableModel(new Values());
    text.modify(DisplayOnly, 0);
    addItem(new ScrollBarPanel(tree), "Tree", null);
    addItem(new ScrollBarPanel(table), "Table", null);
    addItem(new ScrollBarPanel(text), "Text", null);
  }

  /** Gives the values in a line. */
  String show(Document reply) throws TransformerException {
    tree.getTreeTableModel().setRootObject(new Branch(reply.getDocumentElement()));
    tree.getTreeTableModel().expandToLevel(4);
    tree.update(true);
    leaves = Xml.leavesOf(reply.getDocumentElement());
    table.getTableModel().numRows = leaves.size();
    table.update(true);
    text.setText(Xml.textOf(reply, true).replace("\r", ""));
    StringJoiner summary = new StringJoiner(", ");
    for (Element leaf : leaves) summary.add(leaf.getTextContent());
    return summary.toString();
  }

  private final class Values extends TableModel {

    Values() {
      numCols = 2;
      hasRowHeaders = false;
    }

    public int calculateColWidth(int col) {
      return col < 0 ? 0 : 280;
    }

    public Object getCellData(int row, int col) {
      if (row < 0) return col == 0 ? "Element" : "Value";
      return col == 0 ? leaves.get(row).getLocalName() : leaves.get(row).getTextContent();
    }
  }

  private static final class Branch extends LiveTreeNode {

    private final String name;

    Branch(Element element) {
      List<Element> children = Xml.childrenOf(element);
      name = element.getLocalName() + (children.isEmpty() ? ": " + element.getTextContent() : "");
      for (Element child : children) addChild(new Branch(child));
    }

    public String getName() {
      return name;
    }
  }
}
