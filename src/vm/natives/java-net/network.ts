import type {
  Attempt,
  Connection,
  DatagramPort,
  Endpoint,
  Listener,
  Network,
  SecureConnection,
  Socket,
  WebResponse,
} from "../../host/network.ts";
import { JavaError } from "../../model/java-error.ts";
import type { Runtime } from "../../runtime/runtime.ts";
import { Abandoned } from "../abandoned.ts";
import { toJavaBytes, unsigned } from "../bytes.ts";
import { attempt, type Translate } from "../io-failures.ts";
import type { NativeMethods } from "../native.ts";

const EXCEPTIONS: Record<string, string> = {
  EACCES: "java/net/BindException",
  EADDRINUSE: "java/net/BindException",
  EADDRNOTAVAIL: "java/net/BindException",
  ECONNREFUSED: "java/net/ConnectException",
  EFETCH: "java/net/ConnectException",
  EHOSTUNREACH: "java/net/NoRouteToHostException",
};

function failureOf(operation: string): Translate {
  return (code, reason) => {
    if (code === "ETIMEDOUT") return new JavaError("java/net/SocketTimeoutException", `${operation} timed out`);
    if (code === "EBADF") return new JavaError("java/net/SocketException", "Socket closed");
    return new JavaError(EXCEPTIONS[code] ?? "java/net/SocketException", reason);
  };
}

const textOf = ({ address, port }: Endpoint): string[] => [address, String(port)];

export function networkNatives(runtime: Runtime): NativeMethods {
  const { host } = runtime;
  const abandoned = new Abandoned(runtime);
  const watched = async <T extends Connection>(opening: T | Promise<T>): Promise<T> => {
    const connection = await opening;
    return abandoned.watch(connection, connection.close);
  };
  // A thread that waits on a connection may hold the only reference to it, in a variable that it no longer needs.
  const awaited = new Set<[object]>();
  const keeping = <T>(connection: object, result: T): T => {
    if (!(result instanceof Promise)) return result;
    const entry: [object] = [connection];
    awaited.add(entry);
    return result.finally(() => awaited.delete(entry)) as T;
  };
  const withNetwork = <T>(action: (network: Network) => Promise<T>, translate: Translate): Promise<T> => {
    if (!host.network) throw translate("ENOSYS", "Sockets are not available on this host");
    return attempt(() => (host.network as () => Promise<Network>)().then(action), translate);
  };
  const unknownHost =
    (name: string): Translate =>
    (_code, reason) =>
      new JavaError("java/net/UnknownHostException", `${name}: ${reason}`);
  return {
    hostName: () => withNetwork((network) => network.hostName(), unknownHost("localhost")),
    interfaceAddresses: () =>
      withNetwork(
        async (network) =>
          (await network.interfaceAddresses()).flatMap((each) => [
            each.interfaceName,
            each.address,
            String(each.prefixLength),
            each.hardwareAddress,
          ]),
        (_code, reason) => new JavaError("java/net/SocketException", reason),
      ),
    lookUp: (name: string) => withNetwork((network) => network.lookUp(name), unknownHost(name)),
    nameOf: (address: string) => withNetwork((network) => network.nameOf(address), unknownHost(address)),

    connect: (address: string, port: number, from: string, fromPort: number) =>
      withNetwork(
        (network) => network.connect({ address, port }, { address: from, port: fromPort }),
        failureOf("Connect"),
      ),
    finishConnecting: (pending: Attempt, timeout: number) =>
      attempt(() => watched(pending.finish(timeout)), failureOf("Connect")),
    secure(connection: Connection, name: string, timeout: number) {
      abandoned.forget(connection);
      return attempt(() => watched(connection.secure(name, timeout)), failureOf("Read"));
    },
    cipherSuite: (connection: SecureConnection) => connection.cipherSuite,
    peerCertificate(connection: SecureConnection, index: number) {
      const certificate = connection.peerCertificates().at(index);
      return certificate && toJavaBytes(certificate);
    },
    listen: (address: string, port: number, backlog: number) =>
      withNetwork((network) => network.listen({ address, port }, backlog), failureOf("Bind")),
    bindDatagrams: (address: string, port: number, sharesPort: boolean) =>
      withNetwork((network) => network.bindDatagrams({ address, port }, sharesPort), failureOf("Bind")),
    localEndpoint: (socket: Connection | Listener | DatagramPort) => textOf(socket.local),
    remoteEndpoint: (connection: Connection) => textOf(connection.remote),
    close(socket: Socket | WebResponse) {
      abandoned.forget(socket);
      return socket.close();
    },

    accept: (listener: Listener, timeout: number) =>
      attempt(() => watched(listener.accept(timeout)), failureOf("Accept")),
    read: (connection: Connection | WebResponse, bytes: Int8Array, offset: number, length: number, timeout: number) =>
      attempt(
        () => keeping(connection, connection.input.read(unsigned(bytes, offset, length), timeout)),
        failureOf("Read"),
      ),
    available: (connection: Connection | WebResponse) => connection.input.available(),
    write: (connection: Connection, bytes: Int8Array, offset: number, length: number) =>
      attempt(() => keeping(connection, connection.output.write(unsigned(bytes, offset, length))), failureOf("Write")),
    shutDownOutput: (connection: Connection) => connection.output.close(),
    offer: (connection: Connection, bytes: Int8Array, offset: number, length: number) =>
      attempt(() => connection.offer(unsigned(bytes, offset, length)), failureOf("Write")),
    configure: (connection: Connection, noDelay: boolean, keepAlive: boolean, idleSeconds: number, resets: boolean) =>
      connection.configure({ noDelay, keepAlive, idleSeconds, resets }),

    configureDatagrams: (
      socket: DatagramPort,
      broadcasts: boolean,
      multicastHops: number,
      multicastLoops: boolean,
      multicastFrom: string,
    ) =>
      attempt(
        () => socket.configure({ broadcasts, multicastHops, multicastLoops, multicastFrom }),
        failureOf("Option"),
      ),
    setMembership: (socket: DatagramPort, isMember: boolean, group: string, on: string, source: string) =>
      attempt(() => socket.setMembership(isMember, group, on, source), failureOf("Join")),
    send: (socket: DatagramPort, bytes: Int8Array, offset: number, length: number, address: string, port: number) =>
      attempt(
        () => socket.send({ bytes: unsigned(bytes, offset, length), peer: { address, port } }),
        failureOf("Send"),
      ),
    receive: (socket: DatagramPort, into: Int8Array, offset: number, length: number, timeout: number) =>
      attempt(async () => {
        const { bytes, peer } = await socket.receive(timeout);
        const kept = bytes.subarray(0, length);
        into.set(kept, offset);
        return [...textOf(peer), String(kept.length)];
      }, failureOf("Receive")),

    onlyFetches: () => host.fetch !== undefined,
    fetch(
      method: string,
      url: string,
      texts: string[],
      body: Int8Array | null,
      followsRedirects: boolean,
      usesCaches: boolean,
      timeoutMs: number,
    ) {
      const headers = texts.flatMap((name, at): [string, string][] => (at % 2 ? [] : [[name, texts[at + 1]]]));
      const request = { method, url, headers, body: body && unsigned(body), followsRedirects, usesCaches, timeoutMs };
      return attempt(() => host.fetch?.(request), failureOf("Read"));
    },
    describe: ({ url, status, statusText, headers }: WebResponse) => [
      url,
      `HTTP/1.1 ${status} ${statusText}`.trim(),
      ...headers.flat(),
    ],
  };
}
