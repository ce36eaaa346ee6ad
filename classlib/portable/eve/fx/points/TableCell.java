package eve.fx.points;

/** A cell with the spacing of a table. */
public class TableCell extends DataCell {

  public TableCell() {
    setSpacing(2);
    borderThickness = 0.5;
  }
}
