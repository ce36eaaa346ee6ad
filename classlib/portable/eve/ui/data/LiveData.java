package eve.ui.data;

import eve.data.DataUnit;
import eve.data.Named;
import eve.fx.IImage;
import eve.util.TextEncodable;

/** Data that can make its own editor. */
public interface LiveData extends DataUnit, TextEncodable, FieldListener, Named {
  Editor getEditor(int options);
  IImage getIcon();
}
