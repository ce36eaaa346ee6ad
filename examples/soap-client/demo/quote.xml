<?xml version="1.0" encoding="UTF-8"?>
<soap:Envelope xmlns:soap="http://schemas.xmlsoap.org/soap/envelope/">
  <soap:Body>
    <GetQuote xmlns="urn:example:shop">
      <Article>Teapot</Article>
      <Quantity>1</Quantity>
    </GetQuote>
  </soap:Body>
</soap:Envelope>
