package jdk.internal.net.http;

import evemaker.internal.host.HostNetwork;
import java.net.Authenticator;
import java.net.CookieHandler;
import java.net.InetAddress;
import java.net.ProxySelector;
import java.net.http.HttpClient;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.Executor;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLParameters;
import jdk.internal.net.http.common.Utils;

/** Builds the JDK's client, which reads these fields, or in a page one that asks the browser. */
public class HttpClientBuilderImpl implements HttpClient.Builder {

  CookieHandler cookieHandler;
  Duration connectTimeout;
  HttpClient.Redirect followRedirects;
  ProxySelector proxy;
  Authenticator authenticator;
  HttpClient.Version version;
  Executor executor;
  SSLContext sslContext;
  SSLParameters sslParams;
  InetAddress localAddr;

  public HttpClient.Builder cookieHandler(CookieHandler handler) {
    cookieHandler = Objects.requireNonNull(handler);
    return this;
  }

  public HttpClient.Builder connectTimeout(Duration duration) {
    if (duration.compareTo(Duration.ZERO) <= 0) throw new IllegalArgumentException("Invalid duration: " + duration);
    connectTimeout = duration;
    return this;
  }

  public HttpClient.Builder sslContext(SSLContext context) {
    sslContext = Objects.requireNonNull(context);
    return this;
  }

  public HttpClient.Builder sslParameters(SSLParameters parameters) {
    sslParams = Utils.copySSLParameters(Objects.requireNonNull(parameters));
    return this;
  }

  public HttpClient.Builder executor(Executor given) {
    executor = Objects.requireNonNull(given);
    return this;
  }

  public HttpClient.Builder followRedirects(HttpClient.Redirect policy) {
    followRedirects = Objects.requireNonNull(policy);
    return this;
  }

  public HttpClient.Builder version(HttpClient.Version given) {
    version = Objects.requireNonNull(given);
    return this;
  }

  /** The JDK's client sends no priorities. */
  public HttpClient.Builder priority(int priority) {
    if (priority < 1 || priority > 256) throw new IllegalArgumentException("priority must be between 1 and 256");
    return this;
  }

  public HttpClient.Builder proxy(ProxySelector selector) {
    proxy = Objects.requireNonNull(selector);
    return this;
  }

  public HttpClient.Builder authenticator(Authenticator given) {
    authenticator = Objects.requireNonNull(given);
    return this;
  }

  /** Part of the interface from Java 19 on. */
  public HttpClient.Builder localAddress(InetAddress address) {
    localAddr = address;
    return this;
  }

  public HttpClient build() {
    return HostNetwork.onlyFetches() ? new FetchClient(this) : HttpClientImpl.create(this);
  }
}
