import java.io.*;
import java.net.*;
import java.nio.ByteBuffer;
import java.nio.channels.*;
import java.nio.file.*;
import java.util.*;
import java.util.concurrent.*;

/** Selectors, pipes and the channels of sockets, on the loopback address. */
public class SocketChannels {

  static final InetSocketAddress ANY_PORT = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);

  static void show(String label, Callable<Object> source) {
    try {
      System.out.println(label + ": " + source.call());
    } catch (Exception e) {
      System.out.println(label + ": " + e);
    }
  }

  static ByteBuffer text(String text) {
    return ByteBuffer.wrap(text.getBytes());
  }

  static String textOf(ByteBuffer buffer) {
    return new String(buffer.array(), 0, buffer.position());
  }

  static void soon(Callable<?> action) {
    new Thread(
      new FutureTask<>(() -> {
        Thread.sleep(50);
        return action.call();
      })
    ).start();
  }

  /** One thread moves more than the system's buffers hold, so writing has to stop and resume. */
  static Object pump() throws Exception {
    try (
      var selector = Selector.open();
      var server = ServerSocketChannel.open().bind(ANY_PORT);
      var client = SocketChannel.open()
    ) {
      server.configureBlocking(false).register(selector, SelectionKey.OP_ACCEPT);
      boolean isIdle = server.accept() == null && selector.selectNow() == 0;
      client.configureBlocking(false);
      client.setOption(StandardSocketOptions.TCP_NODELAY, true);
      client.register(
        selector,
        client.connect(server.getLocalAddress()) ? SelectionKey.OP_WRITE : SelectionKey.OP_CONNECT
      );
      ByteBuffer[] sent = { text("head"), ByteBuffer.allocateDirect(12 << 20) };
      ByteBuffer into = ByteBuffer.allocateDirect(100000);
      for (long total = 0; ; selector.selectedKeys().clear()) {
        selector.select();
        for (SelectionKey key : selector.selectedKeys()) {
          if (key.isAcceptable()) server.accept().configureBlocking(false).register(selector, SelectionKey.OP_READ);
          else if (key.isConnectable() && client.finishConnect()) key.interestOps(SelectionKey.OP_WRITE);
          else if (key.isWritable() && client.write(sent) >= 0 && !sent[1].hasRemaining()) client.close();
          else if (key.isReadable()) {
            int count = ((SocketChannel) key.channel()).read(into.clear());
            if (count < 0) return isIdle + " " + total + " " + selector.keys().size();
            total += count;
          }
        }
      }
    }
  }

  public static void main(String[] args) {
    show("pump", SocketChannels::pump);
    show("refused", () -> {
      var server = ServerSocketChannel.open().bind(ANY_PORT);
      SocketAddress address = server.getLocalAddress();
      server.close();
      return SocketChannel.open(address);
    });
    show("not connected", () -> SocketChannel.open().read(ByteBuffer.allocate(1)));
    show("woken", () -> {
      try (var selector = Selector.open()) {
        soon(selector::wakeup);
        return selector.select() + " " + selector.select(10) + " " + selector.wakeup().select();
      }
    });
    show("interrupted", () -> {
      Thread main = Thread.currentThread();
      try (var server = ServerSocketChannel.open().bind(ANY_PORT)) {
        soon(Executors.callable(main::interrupt));
        return server.accept();
      } finally {
        System.out.println(Thread.interrupted());
      }
    });
    show("closed while reading", () -> {
      try (
        var server = ServerSocketChannel.open().bind(ANY_PORT);
        var client = SocketChannel.open(server.getLocalAddress())
      ) {
        soon(() -> {
          client.close();
          return null;
        });
        return client.read(ByteBuffer.allocate(1));
      }
    });
    show("as sockets", () -> {
      try (ServerSocket server = ServerSocketChannel.open().socket(); Socket client = SocketChannel.open().socket()) {
        server.bind(ANY_PORT);
        client.connect(server.getLocalSocketAddress(), 5000);
        Socket peer = server.accept();
        peer.getChannel().write(text("x"));
        client.setSoTimeout(200);
        System.out.println(
          client.getInputStream().read() +
            " " +
            (peer.getPort() == client.getLocalPort()) +
            " " +
            client.getInetAddress()
        );
        return client.getInputStream().read();
      }
    });
    show("pipe", () -> {
      Pipe pipe = Pipe.open();
      try (var selector = Selector.open()) {
        pipe.source().configureBlocking(false).register(selector, SelectionKey.OP_READ, "mine");
        soon(() -> pipe.sink().write(new ByteBuffer[] { text("ab"), text("cde") }));
        selector.select(key -> System.out.println(key.attachment()));
        ByteBuffer[] parts = { ByteBuffer.allocate(3), ByteBuffer.allocate(9) };
        String seen = pipe.source().read(parts) + textOf(parts[1]) + pipe.source().read(parts);
        pipe.sink().close();
        return seen + " " + pipe.source().read(parts);
      }
    });
    show("datagrams", () -> {
      try (var first = DatagramChannel.open().bind(ANY_PORT); var second = DatagramChannel.open().bind(ANY_PORT)) {
        ByteBuffer into = ByteBuffer.allocate(4);
        first.connect(second.getLocalAddress()).write(text("too long"));
        boolean isFromFirst = second.receive(into).equals(first.getLocalAddress());
        second.configureBlocking(false);
        return isFromFirst + " " + textOf(into) + " " + second.receive(into.clear());
      }
    });
    show("Unix domain", () -> {
      Path path = Files.createTempDirectory("channels").resolve("socket");
      ByteBuffer into = ByteBuffer.allocate(9);
      try (
        var server = ServerSocketChannel.open(StandardProtocolFamily.UNIX).bind(UnixDomainSocketAddress.of(path));
        var client = SocketChannel.open(server.getLocalAddress())
      ) {
        client.write(text("local"));
        server.accept().read(into);
      }
      Files.delete(path);
      Files.delete(path.getParent());
      return textOf(into);
    });
    show("asynchronous", () -> {
      var group = AsynchronousChannelGroup.withFixedThreadPool(1, task -> new Thread(task, "grouped"));
      var server = AsynchronousServerSocketChannel.open(group).bind(ANY_PORT);
      var accepted = server.accept();
      try (var client = AsynchronousSocketChannel.open()) {
        client.connect(server.getLocalAddress()).get();
        var outcomes = new LinkedBlockingQueue<String>();
        ByteBuffer into = ByteBuffer.allocate(9);
        var handler = new CompletionHandler<Integer, String>() {
          public void completed(Integer count, String note) {
            outcomes.add(note + count + Thread.currentThread().getName());
          }

          public void failed(Throwable failure, String note) {
            outcomes.add(note + failure);
          }
        };
        accepted.get().read(into, "read ", handler);
        show("twice", () -> accepted.get().read(into));
        client.write(text("late")).get();
        String first = outcomes.take();
        accepted.get().read(into, 20, TimeUnit.MILLISECONDS, "timed ", handler);
        String second = outcomes.take();
        group.shutdownNow();
        return first + " " + second + " " + group.awaitTermination(5, TimeUnit.SECONDS) + " " + server.isOpen();
      }
    });
    show("options", () -> {
      try (var socket = new Socket(); var multicast = new MulticastSocket(null)) {
        multicast.setTimeToLive(3);
        System.out.println(
          socket.setOption(StandardSocketOptions.SO_KEEPALIVE, true).getKeepAlive() +
            " " +
            multicast.getOption(StandardSocketOptions.IP_MULTICAST_TTL)
        );
        return socket.getOption(StandardSocketOptions.SO_BROADCAST);
      }
    });
  }
}
