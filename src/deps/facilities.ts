import type { MemberRef } from "../classfile/constant-pool.ts";

export type Facility = "sockets" | "processes" | "native libraries";

/** By class: the methods through which a program first asks its host for something that not every host has. */
const ENTRANCES: ReadonlyMap<string, Partial<Record<Facility, RegExp>>> = new Map([
  ["java/net/Socket", { sockets: /^<init>$/ }],
  ["java/net/ServerSocket", { sockets: /^<init>$/ }],
  ["java/net/DatagramSocket", { sockets: /^<init>$/ }],
  ["java/net/InetAddress", { sockets: /^(getByName|getAllByName|getLocalHost)$/ }],
  ["java/net/MulticastSocket", { sockets: /^<init>$/ }],
  ["java/net/NetworkInterface", { sockets: /^(getNetworkInterfaces|networkInterfaces|getBy\w+)$/ }],
  ["javax/net/SocketFactory", { sockets: /^createSocket$/ }],
  ["javax/net/ssl/SSLSocketFactory", { sockets: /^createSocket$/ }],
  ["javax/net/ServerSocketFactory", { sockets: /^createServerSocket$/ }],
  ["javax/net/ssl/SSLServerSocketFactory", { sockets: /^createServerSocket$/ }],
  ...["Socket", "ServerSocket", "Datagram", "AsynchronousSocket", "AsynchronousServerSocket"].map(
    (kind) => [`java/nio/channels/${kind}Channel`, { sockets: /^open$/ }] as const,
  ),
  ["com/sun/net/httpserver/HttpServer", { sockets: /^create$/ }],
  ["com/sun/net/httpserver/HttpsServer", { sockets: /^create$/ }],
  ["eve/net/Net", { sockets: /^(newSocket|pipe)$/ }],
  ["eve/net/HttpConnection", { sockets: /^connect/ }],
  ["java/lang/ProcessBuilder", { processes: /^start/ }],
  ["java/lang/Runtime", { processes: /^exec$/, "native libraries": /^load(Library)?$/ }],
  ["java/lang/System", { "native libraries": /^load(Library)?$/ }],
  ["eve/sys/Vm", { processes: /^execCommandLine$/, "native libraries": /^loadLibrary$/ }],
  ["eve/sys/Registry", { processes: /^execCommandLine$/ }],
]);

export function facilityOf({ owner, name }: MemberRef): Facility | undefined {
  const entrances = Object.entries(ENTRANCES.get(owner) ?? {});
  return entrances.find(([, methods]) => methods.test(name))?.[0] as Facility | undefined;
}
