package eve.ui;

import eve.sys.Handle;

/** Shows web pages. */
public interface IWebBrowser {
  Handle setHtml(Object html, String title, String root);
  boolean showFor(String address, boolean modal);
}
