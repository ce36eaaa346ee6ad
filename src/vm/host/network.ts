import type { ByteSink, ByteSource } from "./streams.ts";

export interface Endpoint {
  /** A numeric IPv4 or IPv6 address; empty for every local address. */
  address: string;
  port: number;
}

export interface Connection {
  readonly local: Endpoint;
  readonly remote: Endpoint;
  readonly input: ByteSource;
  /** Closing it tells the peer that nothing more will come, and leaves `input` open. */
  readonly output: ByteSink;
  configure(noDelay: boolean, keepAlive: boolean): void;
  close(): void;
}

export interface Listener {
  readonly local: Endpoint;
  accept(timeoutMs: number): Promise<Connection>;
  close(): void;
}

export interface Datagram {
  bytes: Uint8Array;
  peer: Endpoint;
}

export interface DatagramPort {
  readonly local: Endpoint;
  send(datagram: Datagram): Promise<void>;
  receive(timeoutMs: number): Promise<Datagram>;
  close(): void;
}

export interface InterfaceAddress {
  interfaceName: string;
  address: string;
  /** Six pairs of hexadecimal digits, separated by colons. */
  hardwareAddress: string;
}

/** A timeout of 0 waits for ever, and any other fails with ETIMEDOUT. Closing fails a wait with EBADF. */
export interface Network {
  hostName(): Promise<string>;
  /** Of the interfaces that are up. */
  interfaceAddresses(): Promise<InterfaceAddress[]>;
  /** The numeric addresses of a host name. */
  lookUp(name: string): Promise<string[]>;
  nameOf(address: string): Promise<string>;
  /** With `tlsName`, speaks TLS and checks that the peer's certificate is for that name. */
  connect(remote: Endpoint, local: Endpoint, timeoutMs: number, tlsName: string | null): Promise<Connection>;
  listen(local: Endpoint, backlog: number): Promise<Listener>;
  bindDatagrams(local: Endpoint): Promise<DatagramPort>;
}
