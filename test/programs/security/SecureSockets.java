import com.sun.net.httpserver.*;
import java.io.*;
import java.net.*;
import java.net.http.*;
import java.security.*;
import java.security.cert.*;
import java.security.cert.Certificate;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.*;
import java.util.concurrent.*;
import javax.net.ssl.*;

/** Key stores, certificate paths and TLS on the loopback address. The keys were made with openssl, for this test alone. */
public class SecureSockets {

  static final String AUTHORITY =
    "MIIBljCCATygAwIBAgIUFKM1Pe5A9rLdvI+2uxG9DGOTmhAwCgYIKoZIzj0EAwIwGTEXMBUGA1UEAwwOVGVzdCBBdXRob3JpdHkwIBcNMjYxMjI1MTAzNTQ3WhgPMjEyNjEyMDExMDM1NDdaMBkxFzAVBgNVBAMMDlRlc3QgQXV0aG9yaXR5MFkwEwYHKoZIzj0CAQYIKoZIzj0DAQcDQgAEwz4wruFv59IYNVzwGJNf/RBQyjjFqc8H2OxE/VFrJJ53u7B/bgq/0dHtq5pFNVzmeh/hqFiKBZgxXtkGUE0WPqNgMF4wHQYDVR0OBBYEFHhejjDtG6HL7EROGRxHo1HV0JN0MB8GA1UdIwQYMBaAFHhejjDtG6HL7EROGRxHo1HV0JN0MA8GA1UdEwEB/wQFMAMBAf8wCwYDVR0PBAQDAgIEMAoGCCqGSM49BAMCA0gAMEUCIQDfVZihKaAgaXNafQLG7cZjbiU80Fa2aDeOQZgEon6nnAIgDbQXw7w24KIp864XE3Y48sgSa669P5UYWkLYz1FLXYI=";
  static final String SERVER =
    "MIIBdTCCARqgAwIBAgICDqkwCgYIKoZIzj0EAwIwGTEXMBUGA1UEAwwOVGVzdCBBdXRob3JpdHkwIBcNMjYxMjI1MTAzNTQ3WhgPMjEyNjEyMDExMDM1NDdaMBExDzANBgNVBAMMBnNlcnZlcjBZMBMGByqGSM49AgEGCCqGSM49AwEHA0IABObbOzDNa0m8iYCCA1qt9RTBBiIf2tRJnmJQtld2tmWc3YwPwtyTjYTZXpvVgWJXmoLeiZG92a3LOgWHejwW5w2jWDBWMBQGA1UdEQQNMAuCCWxvY2FsaG9zdDAdBgNVHQ4EFgQU9wNC8qfq7ygyOtRzeymMlJB4x5QwHwYDVR0jBBgwFoAUeF6OMO0bocvsRE4ZHEejUdXQk3QwCgYIKoZIzj0EAwIDSQAwRgIhANslEfeB2CRRovqLZI/k8Fu3IKVAre5aHiahneaKoKU8AiEAwgKLfzFgASBoVqepazpwYs1wKra+WWtIXZXMJ5zI+0g=";
  static final String SERVER_KEY =
    "MIGHAgEAMBMGByqGSM49AgEGCCqGSM49AwEHBG0wawIBAQQgO2GjAHnMkX2F4yGPni/SI/qLasQ5N37RGSwvm/a9McShRANCAATm2zswzWtJvImAggNarfUUwQYiH9rUSZ5iULZXdrZlnN2MD8Lck42E2V6b1YFiV5qC3omRvdmtyzoFh3o8FucN";
  static final String CLIENT =
    "MIIBbDCCARGgAwIBAgICJLEwCgYIKoZIzj0EAwIwGTEXMBUGA1UEAwwOVGVzdCBBdXRob3JpdHkwIBcNMjYxMjI1MTAzNTQ3WhgPMjEyNjEyMDExMDM1NDdaMBExDzANBgNVBAMMBmNsaWVudDBZMBMGByqGSM49AgEGCCqGSM49AwEHA0IABC8VesspFqOiHiMjwa2GmEbMn6DW2nEMOTJFJ8vz4zQUnwSbm0RoNsnDwLfPif6lnZwsl0zQ3W+wIsZafiNidJKjTzBNMAsGA1UdDwQEAwIHgDAdBgNVHQ4EFgQUS78th89T0Hrm9Ft2vaBjHelmArcwHwYDVR0jBBgwFoAUeF6OMO0bocvsRE4ZHEejUdXQk3QwCgYIKoZIzj0EAwIDSQAwRgIhAPq5Un2GH3X7KfiiDl6Z5SKmEDCyf3nJ/9UMPo2o8uGRAiEAnXz9bT7XYrrT9wN3LYOkMJV2UzvOWQoyzyCyBObgfjA=";
  static final String CLIENT_KEY =
    "MIGHAgEAMBMGByqGSM49AgEGCCqGSM49AwEHBG0wawIBAQQgAhQeJ0ROpnnLsnpfJFfgxmYJ0pTMaT02Lkurz1p+yJehRANCAAQvFXrLKRajoh4jI8GthphGzJ+g1tpxDDkyRSfL8+M0FJ8Em5tEaDbJw8C3z4n+pZ2cLJdM0N1vsCLGWn4jYnSS";
  static final char[] PASSWORD = "secret".toCharArray();
  static final InetAddress HERE = InetAddress.getLoopbackAddress();

  static void show(String label, Callable<Object> source) {
    try {
      System.out.println(label + ": " + source.call());
    } catch (Exception e) {
      System.out.println(label + ": " + e.getClass().getName());
    }
  }

  static X509Certificate certificate(String text) throws Exception {
    return (X509Certificate) CertificateFactory.getInstance("X.509").generateCertificate(
      new ByteArrayInputStream(Base64.getDecoder().decode(text))
    );
  }

  /** Goes through the stored form. */
  static KeyStore store(String type, String certificate, String key) throws Exception {
    KeyStore store = KeyStore.getInstance(type);
    store.load(null, null);
    store.setCertificateEntry("authority", certificate(AUTHORITY));
    PrivateKey own = KeyFactory.getInstance("EC").generatePrivate(
      new PKCS8EncodedKeySpec(Base64.getDecoder().decode(key))
    );
    store.setKeyEntry("own", own, PASSWORD, new Certificate[] { certificate(certificate), certificate(AUTHORITY) });
    var bytes = new ByteArrayOutputStream();
    store.store(bytes, PASSWORD);
    store.load(new ByteArrayInputStream(bytes.toByteArray()), PASSWORD);
    return store;
  }

  static SSLContext context(KeyStore keys, KeyStore trusted) throws Exception {
    var keyManagers = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
    keyManagers.init(keys, PASSWORD);
    var trustManagers = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
    trustManagers.init(trusted);
    SSLContext context = SSLContext.getInstance("TLS");
    context.init(keyManagers.getKeyManagers(), trustManagers.getTrustManagers(), null);
    return context;
  }

  static Object converse(SSLContext server, SSLContext client, String protocol, String suite) throws Exception {
    try (var listener = (SSLServerSocket) server.getServerSocketFactory().createServerSocket(0, 1, HERE)) {
      listener.setNeedClientAuth(true);
      var heard = new FutureTask<>(() -> {
        try (var socket = (SSLSocket) listener.accept()) {
          socket.setHandshakeApplicationProtocolSelector((ignored, offered) -> offered.get(1));
          socket.getOutputStream().write(socket.getInputStream().readNBytes(40000));
          var session = (ExtendedSSLSession) socket.getSession();
          return session.getPeerPrincipal() + " " + session.getRequestedServerNames();
        }
      });
      new Thread(heard).start();
      try (var socket = (SSLSocket) client.getSocketFactory().createSocket(HERE, listener.getLocalPort())) {
        SSLParameters parameters = new SSLParameters(new String[] { suite }, new String[] { protocol });
        parameters.setApplicationProtocols(new String[] { "first", "second" });
        parameters.setServerNames(List.of(new SNIHostName("localhost")));
        parameters.setEndpointIdentificationAlgorithm("HTTPS");
        socket.setSSLParameters(parameters);
        byte[] message = new byte[40000];
        new Random(1).nextBytes(message);
        socket.getOutputStream().write(message);
        boolean isEchoed = Arrays.equals(message, socket.getInputStream().readAllBytes());
        return List.of(
          isEchoed,
          socket.getSession().getProtocol(),
          socket.getSession().getCipherSuite(),
          socket.getApplicationProtocol(),
          heard.get()
        );
      }
    }
  }

  static Object fetch(String url, SSLContext context, HostnameVerifier verifier) throws Exception {
    var connection = (HttpsURLConnection) new URL(url).openConnection();
    if (context != null) connection.setSSLSocketFactory(context.getSocketFactory());
    if (verifier != null) connection.setHostnameVerifier(verifier);
    connection.connect();
    String peer = connection.getPeerPrincipal() + " " + connection.getLocalPrincipal() + " ";
    return peer + new String(connection.getInputStream().readAllBytes());
  }

  public static void main(String[] args) throws Exception {
    KeyStore serverKeys = store("PKCS12", SERVER, SERVER_KEY);
    KeyStore clientKeys = store("JKS", CLIENT, CLIENT_KEY);
    show("stores", () -> new TreeSet<>(Collections.list(serverKeys.aliases())));
    show("wrong password", () -> serverKeys.getKey("own", "guess".toCharArray()));
    show("names", () -> certificate(SERVER).getSubjectAlternativeNames() + " " + certificate(SERVER).getSigAlgName());
    show("path", () -> {
      var parameters = new PKIXParameters(Set.of(new TrustAnchor(certificate(AUTHORITY), null)));
      parameters.setRevocationEnabled(false);
      CertPath path = CertificateFactory.getInstance("X.509").generateCertPath(List.of(certificate(CLIENT)));
      return ((PKIXCertPathValidatorResult) CertPathValidator.getInstance("PKIX").validate(path, parameters))
        .getTrustAnchor()
        .getTrustedCert()
        .getSubjectX500Principal();
    });

    SSLContext server = context(serverKeys, serverKeys);
    SSLContext client = context(clientKeys, clientKeys);
    show("1.3", () -> converse(server, client, "TLSv1.3", "TLS_AES_128_GCM_SHA256"));
    show("1.3", () -> converse(server, client, "TLSv1.3", "TLS_CHACHA20_POLY1305_SHA256"));
    show("1.2", () -> converse(server, client, "TLSv1.2", "TLS_ECDHE_ECDSA_WITH_AES_256_GCM_SHA384"));
    show("1.2", () -> converse(server, client, "TLSv1.2", "TLS_ECDHE_ECDSA_WITH_AES_128_CBC_SHA256"));

    HttpsServer web = HttpsServer.create(new InetSocketAddress(HERE, 0), 0);
    web.setHttpsConfigurator(
      new HttpsConfigurator(server) {
        public void configure(HttpsParameters parameters) {
          SSLParameters wanted = server.getDefaultSSLParameters();
          wanted.setWantClientAuth(true);
          parameters.setSSLParameters(wanted);
        }
      }
    );
    web.createContext("/", exchange -> {
      byte[] reply = ("hello " + ((HttpsExchange) exchange).getSSLSession().getPeerPrincipal()).getBytes();
      exchange.sendResponseHeaders(200, reply.length);
      exchange.getResponseBody().write(reply);
      exchange.close();
    });
    web.start();
    String byName = "https://localhost:" + web.getAddress().getPort() + "/";
    String byNumber = byName.replace("localhost", "127.0.0.1");
    show("own trust", () -> fetch(byName, client, null));
    show("default trust", () -> fetch(byName, null, null));
    show("default trust in JSSE", () -> fetch(byName, context(clientKeys, null), null));
    show("wrong name", () -> fetch(byNumber, client, null));
    show("verifier refuses", () -> fetch(byNumber, client, (host, session) -> false));
    show("verifier accepts", () -> fetch(byNumber, client, (host, session) -> true));
    HttpClient modern = HttpClient.newBuilder().sslContext(client).build();
    show("HttpClient", () ->
      modern.send(HttpRequest.newBuilder(URI.create(byName)).build(), HttpResponse.BodyHandlers.ofString()).body()
    );
    show("HttpClient, wrong name", () ->
      modern.send(HttpRequest.newBuilder(URI.create(byNumber)).build(), HttpResponse.BodyHandlers.ofString())
    );
    SSLContext.setDefault(client);
    show("default context", () -> {
      HttpsURLConnection.setDefaultSSLSocketFactory(SSLContext.getDefault().getSocketFactory());
      return fetch(byName, null, null);
    });
    web.stop(0);
  }
}
