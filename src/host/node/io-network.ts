import dgram from "node:dgram";
import dns from "node:dns/promises";
import { once } from "node:events";
import net from "node:net";
import { hostname, networkInterfaces } from "node:os";
import type { Connection, Datagram, DatagramPort, Endpoint, Listener, Network } from "../../vm/host/network.ts";
import { HostError } from "../../vm/host/streams.ts";
import type { OpenResources } from "./io-resources.ts";
import { Signal, StreamSource, streamSink } from "./io-streams.ts";

export function createNodeNetwork(resources: OpenResources): Network {
  return {
    hostName: async () => hostname(),
    interfaceAddresses: async () =>
      Object.entries(networkInterfaces()).flatMap(([interfaceName, addresses = []]) =>
        addresses.map(({ address, mac }) => ({ interfaceName, address, hardwareAddress: mac })),
      ),
    // Java puts IPv4 addresses first.
    lookUp: async (name) => (await dns.lookup(name, { all: true, verbatim: false })).map(({ address }) => address),
    nameOf: async (address) => (await dns.lookupService(address, 0)).hostname,
    connect: (remote, local, timeoutMs, tlsName) => connect(remote, local, timeoutMs, tlsName, resources),
    listen: (local, backlog) => listen(local, backlog, resources),
    bindDatagrams: (local) => bindDatagrams(local, resources),
  };
}

/** Arrivals that wait for the program to take them. */
class Inbox<T> {
  readonly items: T[] = [];
  private readonly changed = new Signal();
  private closed = false;

  put(item: T): void {
    this.items.push(item);
    this.changed.notify();
  }

  async take(timeoutMs: number): Promise<T> {
    for (;;) {
      await this.changed.until(() => this.closed || this.items.length > 0, timeoutMs);
      if (this.closed) throw new HostError("EBADF");
      const item = this.items.shift();
      if (item !== undefined) return item;
    }
  }

  close(): void {
    this.closed = true;
    this.changed.notify();
  }
}

async function connect(
  remote: Endpoint,
  local: Endpoint,
  timeoutMs: number,
  tlsName: string | null,
  resources: OpenResources,
): Promise<Connection> {
  const options = {
    host: remote.address,
    port: remote.port,
    localAddress: local.address || undefined,
    localPort: local.port || undefined,
    allowHalfOpen: true,
  };
  const socket =
    tlsName === null
      ? net.connect(options)
      : (await import("node:tls")).connect({ ...options, servername: net.isIP(tlsName) ? undefined : tlsName });
  const forget = resources.add(() => socket.destroy());
  const timer = timeoutMs > 0 ? setTimeout(() => socket.destroy(new HostError("ETIMEDOUT")), timeoutMs) : undefined;
  try {
    await once(socket, tlsName === null ? "connect" : "secureConnect");
  } finally {
    clearTimeout(timer);
    forget();
  }
  return connectionOf(socket, resources);
}

function connectionOf(socket: net.Socket, resources: OpenResources): Connection {
  const input = new StreamSource([socket]);
  const forget = resources.add(() => socket.destroy());
  return {
    local: { address: socket.localAddress ?? "", port: socket.localPort ?? 0 },
    remote: { address: socket.remoteAddress ?? "", port: socket.remotePort ?? 0 },
    input,
    output: streamSink(socket),
    configure: (noDelay, keepAlive) => void socket.setNoDelay(noDelay).setKeepAlive(keepAlive),
    close() {
      forget();
      input.close();
      socket.destroy();
    },
  };
}

async function listen(local: Endpoint, backlog: number, resources: OpenResources): Promise<Listener> {
  const inbox = new Inbox<Connection>();
  const server = net.createServer({ allowHalfOpen: true }, (socket) => inbox.put(connectionOf(socket, resources)));
  await once(server.listen({ host: local.address || undefined, port: local.port, backlog }), "listening");
  const forget = resources.add(() => server.close());
  return {
    local: server.address() as net.AddressInfo,
    accept: (timeoutMs) => inbox.take(timeoutMs),
    close() {
      forget();
      server.close();
      inbox.close();
      for (const connection of inbox.items) connection.close();
    },
  };
}

const MAX_WAITING_DATAGRAMS = 4096;

async function bindDatagrams(local: Endpoint, resources: OpenResources): Promise<DatagramPort> {
  const inbox = new Inbox<Datagram>();
  const socket = dgram.createSocket(net.isIPv6(local.address) ? "udp6" : "udp4", (bytes, peer) => {
    if (inbox.items.length < MAX_WAITING_DATAGRAMS) inbox.put({ bytes, peer });
  });
  const forget = resources.add(() => socket.close());
  await once(socket.bind(local.port, local.address || undefined), "listening");
  socket.setBroadcast(true);
  return {
    local: socket.address(),
    send: ({ bytes, peer }) =>
      new Promise((resolve, reject) => {
        socket.send(bytes, peer.port, peer.address, (error) => (error ? reject(error) : resolve()));
      }),
    receive: (timeoutMs) => inbox.take(timeoutMs),
    close() {
      forget();
      socket.close();
      inbox.close();
    },
  };
}
