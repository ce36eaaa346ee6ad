package soap;

/** What a definition says about a service. The first values suit the demonstration server. */
enum Setting {
  NAME("Name", "Quote"),
  URL("URL", "http://localhost:8080/quote"),
  REQUEST("Request file", "demo/quote.xml"),
  ACTION("SOAP action", "urn:example:shop:GetQuote"),
  USER("User", "demo"),
  PASSWORD("Password", "demo"),
  KEY_STORE("Key store", ""),
  STORE_PASSWORD("Store password", ""),
  PROXY("Proxy", "");

  final String label;
  final String firstValue;

  Setting(String label, String firstValue) {
    this.label = label;
    this.firstValue = firstValue;
  }

  boolean isSecret() {
    return this == PASSWORD || this == STORE_PASSWORD;
  }
}
