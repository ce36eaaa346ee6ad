package jdk.internal.net.http;

import evemaker.internal.host.HostNetwork;
import java.io.IOException;
import java.net.Authenticator;
import java.net.CookieHandler;
import java.net.ProxySelector;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.net.http.WebSocket;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Flow;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSession;

/** The client of a page: each request is one {@code fetch}. */
final class FetchClient extends HttpClient {

  private static final Executor THREADS = task -> {
    Thread thread = new Thread(task, "HttpClient-Worker");
    thread.setDaemon(true);
    thread.start();
  };

  private final Redirect redirects;
  private final Version version;
  private final Duration connectTimeout;
  private final Executor executor;

  FetchClient(HttpClientBuilderImpl builder) {
    refuse(builder.sslContext != null || builder.sslParams != null, "TLS");
    refuse(
      builder.proxy != null && builder.proxy != ProxySelector.getDefault() && builder.proxy != Builder.NO_PROXY,
      "proxies"
    );
    refuse(builder.cookieHandler != null, "cookies");
    refuse(builder.authenticator != null, "challenges for a password");
    refuse(builder.localAddr != null, "local addresses");
    redirects = builder.followRedirects == null ? Redirect.NEVER : builder.followRedirects;
    version = builder.version == null ? Version.HTTP_2 : builder.version;
    connectTimeout = builder.connectTimeout;
    executor = builder.executor;
  }

  private static void refuse(boolean isAsked, String what) {
    if (isAsked) throw new UnsupportedOperationException(
      "In a page the browser sees to " + what + ", and HttpClient cannot"
    );
  }

  public Optional<CookieHandler> cookieHandler() {
    return Optional.empty();
  }

  public Optional<Duration> connectTimeout() {
    return Optional.ofNullable(connectTimeout);
  }

  public Redirect followRedirects() {
    return redirects;
  }

  public Optional<ProxySelector> proxy() {
    return Optional.empty();
  }

  public SSLContext sslContext() {
    throw new UnsupportedOperationException("The browser does not show a page its TLS");
  }

  public SSLParameters sslParameters() {
    return new SSLParameters();
  }

  public Optional<Authenticator> authenticator() {
    return Optional.empty();
  }

  public Version version() {
    return version;
  }

  public Optional<Executor> executor() {
    return Optional.ofNullable(executor);
  }

  public WebSocket.Builder newWebSocketBuilder() {
    throw new UnsupportedOperationException("WebSocket is not implemented in a page");
  }

  public <T> HttpResponse<T> send(HttpRequest request, HttpResponse.BodyHandler<T> handler)
    throws IOException, InterruptedException {
    try {
      return sendAsync(request, handler).get();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof IOException) throw (IOException) e.getCause();
      throw new IOException(e.getCause().getMessage(), e.getCause());
    }
  }

  /** A page hears of no pushes. */
  public <T> CompletableFuture<HttpResponse<T>> sendAsync(
    HttpRequest request,
    HttpResponse.BodyHandler<T> handler,
    HttpResponse.PushPromiseHandler<T> pushes
  ) {
    return sendAsync(request, handler);
  }

  public <T> CompletableFuture<HttpResponse<T>> sendAsync(HttpRequest request, HttpResponse.BodyHandler<T> handler) {
    Objects.requireNonNull(handler);
    return bodyOf(request).thenComposeAsync(
      body -> {
        try {
          return new Response<T>(request, fetch(request, body)).deliverTo(handler);
        } catch (IOException e) {
          throw new CompletionException(
            e instanceof SocketTimeoutException ? new HttpTimeoutException("request timed out") : e
          );
        }
      },
      executor == null ? THREADS : executor
    );
  }

  private static CompletableFuture<byte[]> bodyOf(HttpRequest request) {
    HttpResponse.BodySubscriber<byte[]> gatherer = HttpResponse.BodySubscribers.ofByteArray();
    request.bodyPublisher().orElse(HttpRequest.BodyPublishers.noBody()).subscribe(
      new Flow.Subscriber<ByteBuffer>() {
        public void onSubscribe(Flow.Subscription subscription) {
          gatherer.onSubscribe(subscription);
        }

        public void onNext(ByteBuffer part) {
          gatherer.onNext(Collections.singletonList(part));
        }

        public void onError(Throwable failure) {
          gatherer.onError(failure);
        }

        public void onComplete() {
          gatherer.onComplete();
        }
      }
    );
    return gatherer.getBody().toCompletableFuture();
  }

  private Object fetch(HttpRequest request, byte[] body) throws IOException {
    List<String> headers = new ArrayList<>();
    request
      .headers()
      .map()
      .forEach((name, values) -> values.forEach(value -> Collections.addAll(headers, name, value)));
    int timeout = (int) Math.min(
      request
        .timeout()
        .map(limit -> Math.max(1, limit.toMillis()))
        .orElse(0L),
      Integer.MAX_VALUE
    );
    return HostNetwork.fetch(
      request.method(),
      request.uri().toString(),
      headers.toArray(new String[0]),
      body.length == 0 ? null : body,
      redirects != Redirect.NEVER,
      true,
      timeout
    );
  }

  private static final class Response<T> implements HttpResponse<T>, HttpResponse.ResponseInfo, Flow.Subscription {

    private final HttpRequest request;
    private final Object handle;
    private final String[] texts;
    private T body;
    private long demand;
    private boolean isCancelled;

    Response(HttpRequest request, Object handle) {
      this.request = request;
      this.handle = handle;
      texts = HostNetwork.describe(handle);
    }

    CompletionStage<HttpResponse<T>> deliverTo(BodyHandler<T> handler) {
      BodySubscriber<T> subscriber = handler.apply(this);
      THREADS.execute(() -> pour(subscriber));
      return subscriber.getBody().thenApply(made -> {
        body = made;
        return this;
      });
    }

    private void pour(BodySubscriber<T> subscriber) {
      try {
        subscriber.onSubscribe(this);
        for (;;) {
          byte[] part = new byte[1 << 14];
          int count = HostNetwork.read(handle, part, 0, part.length, 0);
          if (count < 0) break;
          if (!awaitDemand()) return;
          subscriber.onNext(Collections.singletonList(ByteBuffer.wrap(part, 0, count)));
        }
        subscriber.onComplete();
      } catch (IOException | InterruptedException | RuntimeException e) {
        if (!isCancelled) subscriber.onError(e);
      }
    }

    private synchronized boolean awaitDemand() throws InterruptedException {
      while (demand == 0 && !isCancelled) wait();
      demand--;
      return !isCancelled;
    }

    public synchronized void request(long count) {
      demand = demand + count < 0 ? Long.MAX_VALUE : demand + count;
      notifyAll();
    }

    public synchronized void cancel() {
      isCancelled = true;
      HostNetwork.close(handle);
      notifyAll();
    }

    public int statusCode() {
      return Integer.parseInt(texts[1].split(" ")[1]);
    }

    public HttpHeaders headers() {
      Map<String, List<String>> all = new HashMap<>();
      for (int i = 2; i < texts.length; i += 2) all
        .computeIfAbsent(texts[i], name -> new ArrayList<>())
        .add(texts[i + 1]);
      return HttpHeaders.of(all, (name, value) -> true);
    }

    public HttpRequest request() {
      return request;
    }

    public Optional<HttpResponse<T>> previousResponse() {
      return Optional.empty();
    }

    public T body() {
      return body;
    }

    public Optional<SSLSession> sslSession() {
      return Optional.empty();
    }

    public URI uri() {
      return URI.create(texts[0]);
    }

    /** The browser does not say which it used. */
    public Version version() {
      return Version.HTTP_1_1;
    }

    public String toString() {
      return "(" + request.method() + " " + uri() + ") " + statusCode();
    }
  }
}
