// TCP and Unix domain sockets, and Node's TLS over them.

import { once } from "node:events";
import { existsSync, renameSync } from "node:fs";
import net from "node:net";
import type { SecureContext, TLSSocket } from "node:tls";
import {
  type Attempt,
  type Connection,
  type Endpoint,
  type Listener,
  Ready,
  type SecureConnection,
  UNIX_PORT,
} from "../../vm/host/network.ts";
import { HostError } from "../../vm/host/streams.ts";
import { trustedInPem } from "./cryptography.ts";
import { Inbox } from "./io-inbox.ts";
import type { OpenResources } from "./io-resources.ts";
import { StreamSource, streamSink } from "./io-streams.ts";

const WRITE_AHEAD_BYTES = 1 << 18;

export function connect(remote: Endpoint, local: Endpoint, resources: OpenResources): Attempt {
  const place =
    remote.port === UNIX_PORT
      ? { path: remote.address }
      : {
          host: remote.address,
          port: remote.port,
          localAddress: local.address || undefined,
          localPort: local.port || undefined,
        };
  const socket = net.connect({ ...place, allowHalfOpen: true });
  const forget = resources.add(() => socket.destroy());
  const outcome = new Inbox<Connection | Error>();
  const settle = (result: Connection | Error): void => {
    forget();
    socket.off("error", settle);
    outcome.put(result);
  };
  socket.once("connect", () => settle(connectionOf(socket, resources))).once("error", settle);
  return {
    readiness: (observer) => (outcome.isReady(observer) ? Ready.connect : 0),
    async finish(timeoutMs) {
      const result = await outcome.take(timeoutMs);
      if (result instanceof Error) throw result;
      return result;
    },
    close() {
      forget();
      socket.destroy();
      outcome.close();
    },
  };
}

function connectionOf(socket: net.Socket, resources: OpenResources): Connection {
  const input = new StreamSource([socket]);
  const forget = resources.add(() => socket.destroy());
  const endpoint = (address?: string, port?: number): Endpoint => ({ address: address ?? "", port: port ?? UNIX_PORT });
  const hasRoom = (): boolean => socket.writableLength < WRITE_AHEAD_BYTES / 2;
  const notify = (): void => input.changed.notify();
  const local = endpoint(socket.localAddress, socket.localPort);
  let resetsOnClose = false;
  return {
    local,
    remote: endpoint(socket.remoteAddress, socket.remotePort),
    input,
    output: streamSink(socket),
    readiness(observer) {
      input.changed.once(observer);
      return (input.isReady() ? Ready.read : 0) | (hasRoom() || !socket.writable ? Ready.write : 0);
    },
    offer(bytes) {
      if (!socket.writable) throw new HostError("EPIPE");
      const part = bytes.subarray(0, hasRoom() ? WRITE_AHEAD_BYTES : 0);
      if (part.length > 0) socket.write(Buffer.from(part), notify);
      return part.length;
    },
    configure({ noDelay, keepAlive, idleSeconds, resets }) {
      socket.setNoDelay(noDelay).setKeepAlive(keepAlive, 1000 * idleSeconds);
      resetsOnClose = resets && local.port !== UNIX_PORT;
    },
    secure(name, timeoutMs) {
      input.close();
      return secure(socket, name, timeoutMs, resources).finally(forget);
    },
    close() {
      input.close();
      socket.once("close", forget);
      if (socket.destroyed) forget();
      else if (resetsOnClose) socket.resetAndDestroy();
      // What `offer` has taken is as good as sent.
      else if (socket.writableLength > 0 && socket.writable) socket.destroySoon();
      else socket.destroy();
    },
  };
}

let withExtraAuthorities: SecureContext | undefined;

/** The Node 20 in an executable does not read that variable by itself. */
function trust(): SecureContext | undefined {
  if (!process.env.NODE_EXTRA_CA_CERTS) return undefined;
  withExtraAuthorities ??= process.getBuiltinModule("node:tls").createSecureContext({ ca: trustedInPem() });
  return withExtraAuthorities;
}

async function secure(
  plain: net.Socket,
  name: string,
  timeoutMs: number,
  resources: OpenResources,
): Promise<SecureConnection> {
  const servername = net.isIP(name) ? undefined : name;
  // Said outright, so that NODE_TLS_REJECT_UNAUTHORIZED does not turn the check off behind the program's back.
  const socket = process
    .getBuiltinModule("node:tls")
    .connect({ socket: plain, host: name, servername, secureContext: trust(), rejectUnauthorized: true });
  const timer = timeoutMs > 0 ? setTimeout(() => socket.destroy(new HostError("ETIMEDOUT")), timeoutMs) : undefined;
  const abandon = (): void => void socket.emit("error", new HostError("EBADF"));
  try {
    await once(socket.once("close", abandon), "secureConnect");
  } finally {
    clearTimeout(timer);
    socket.off("close", abandon);
  }
  const chain = chainOf(socket);
  return {
    ...connectionOf(socket, resources),
    cipherSuite: socket.getCipher().standardName,
    peerCertificates: () => chain,
  };
}

function chainOf(socket: TLSSocket): Uint8Array[] {
  const chain: Uint8Array[] = [];
  for (let each = socket.getPeerX509Certificate(); each; each = each.issuerCertificate) chain.push(each.raw);
  return chain;
}

export async function listen(local: Endpoint, backlog: number, resources: OpenResources): Promise<Listener> {
  const inbox = new Inbox<Connection>();
  const server = net.createServer({ allowHalfOpen: true }, (socket) => inbox.put(connectionOf(socket, resources)));
  const isUnix = local.port === UNIX_PORT;
  const place = isUnix ? { path: local.address } : { host: local.address || undefined, port: local.port };
  await once(server.listen({ ...place, backlog }), "listening");
  const stop = (): void => (isUnix ? keepingFile(local.address, () => server.close()) : void server.close());
  const forget = resources.add(stop);
  return {
    local: isUnix ? local : (server.address() as net.AddressInfo),
    readiness: (observer) => (inbox.isReady(observer) ? Ready.accept : 0),
    accept: (timeoutMs) => inbox.take(timeoutMs),
    close() {
      forget();
      stop();
      inbox.close();
      for (const connection of inbox.items) connection.close();
    },
  };
}

/** Node deletes a socket's file as it closes. Java leaves that to the program, which fails if it is gone. */
function keepingFile(path: string, close: () => void): void {
  const aside = `${path}.${process.pid}.closing`;
  const isThere = existsSync(path);
  if (isThere) renameSync(path, aside);
  close();
  if (isThere) renameSync(aside, path);
}
