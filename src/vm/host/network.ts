import type { ByteSink, ByteSource } from "./streams.ts";

export interface Endpoint {
  /** A numeric IPv4 or IPv6 address; empty for every local address. With the port `UNIX_PORT`, a path. */
  address: string;
  port: number;
}

export const UNIX_PORT = -1;

/** The bits of Java's `SelectionKey`. */
export const Ready = { read: 1, write: 4, connect: 8, accept: 16 } as const;

export interface Socket {
  /** What would not wait now, as bits of `Ready`. The observer is called once, when that may have changed. */
  readiness(observer: () => void): number;
  close(): void;
}

export interface Connection extends Socket {
  readonly local: Endpoint;
  readonly remote: Endpoint;
  readonly input: ByteSource;
  /** Closing it tells the peer that nothing more will come, and leaves `input` open. */
  readonly output: ByteSink;
  /** Takes as many of the bytes as there is room for, and says how many. */
  offer(bytes: Uint8Array): number;
  /** With `resets`, closing drops what is unsent and the peer sees an error. */
  configure(options: { noDelay: boolean; keepAlive: boolean; idleSeconds: number; resets: boolean }): void;
  /** Speaks TLS from here on, and checks that the peer's certificate is trusted and for the name. */
  secure(name: string, timeoutMs: number): Promise<SecureConnection>;
}

export interface SecureConnection extends Connection {
  /** The name that IANA gives it. */
  readonly cipherSuite: string;
  /** In DER, the peer's own first. */
  peerCertificates(): Uint8Array[];
}

/** A connection that is being made. */
export interface Attempt extends Socket {
  finish(timeoutMs: number): Promise<Connection>;
}

export interface Listener extends Socket {
  readonly local: Endpoint;
  accept(timeoutMs: number): Promise<Connection>;
}

export interface Datagram {
  bytes: Uint8Array;
  peer: Endpoint;
}

export interface DatagramOptions {
  broadcasts: boolean;
  multicastHops: number;
  multicastLoops: boolean;
  /** The address of the interface to send from; empty for the system's choice. */
  multicastFrom: string;
}

export interface DatagramPort extends Socket {
  readonly local: Endpoint;
  send(datagram: Datagram): Promise<void>;
  receive(timeoutMs: number): Promise<Datagram>;
  configure(options: DatagramOptions): void;
  /** An empty `on` leaves the interface to the system, and an empty `source` stands for every sender. */
  setMembership(isMember: boolean, group: string, on: string, source: string): void;
}

export interface InterfaceAddress {
  interfaceName: string;
  address: string;
  prefixLength: number;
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
  connect(remote: Endpoint, local: Endpoint): Promise<Attempt>;
  listen(local: Endpoint, backlog: number): Promise<Listener>;
  bindDatagrams(local: Endpoint, sharesPort: boolean): Promise<DatagramPort>;
}

export interface WebRequest {
  method: string;
  url: string;
  headers: [string, string][];
  body: Uint8Array | null;
  followsRedirects: boolean;
  usesCaches: boolean;
  timeoutMs: number;
}

export interface WebResponse {
  status: number;
  statusText: string;
  /** Where redirects have led. */
  url: string;
  headers: [string, string][];
  /** The body, already decompressed. */
  readonly input: ByteSource;
  close(): void;
}
