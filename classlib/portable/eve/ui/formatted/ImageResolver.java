package eve.ui.formatted;

import eve.data.PropertyList;
import eve.fx.Dimension;
import eve.sys.Handle;

/** Fetches a page's images; the Handle's returnValue is the image. */
public interface ImageResolver {
  Handle resolveImage(PropertyList attributes, boolean allowAnimation, Dimension largest);
}
