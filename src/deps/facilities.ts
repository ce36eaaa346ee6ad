import type { MemberRef } from "../classfile/constant-pool.ts";

const OF_MACHINE = ["sockets", "processes", "native libraries"] as const;

export type Facility =
  | (typeof OF_MACHINE)[number]
  | "printing"
  | "system tray"
  | "desktop integration"
  | "screen robot"
  | "dragging to other programs"
  | "shaped or translucent windows"
  | "sound recording";

/** Any other is lacked by the toolkit, wherever our VM runs. */
export function onlyPageLacks(facility: Facility): boolean {
  return (OF_MACHINE as readonly Facility[]).includes(facility);
}

const each = (owners: string, entrances: Partial<Record<Facility, RegExp>>) =>
  owners.split(" ").map((owner) => [owner, entrances] as const);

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
  ["java/awt/print/PrinterJob", { printing: /^(print|printDialog|pageDialog)$/ }],
  ["java/awt/Toolkit", { printing: /^getPrintJob$/ }],
  ["javax/print/DocPrintJob", { printing: /^print$/ }],
  ["javax/print/ServiceUI", { printing: /^printDialog$/ }],
  ["java/awt/SystemTray", { "system tray": /^getSystemTray$/ }],
  ["java/awt/TrayIcon", { "system tray": /^<init>$/ }],
  ...each("java/awt/Desktop java/awt/Taskbar", { "desktop integration": /^get(Desktop|Taskbar)$/ }),
  ["java/awt/Robot", { "screen robot": /^<init>$/ }],
  ...each("java/awt/Window java/awt/Frame java/awt/Dialog javax/swing/JWindow javax/swing/JFrame javax/swing/JDialog", {
    "shaped or translucent windows": /^set(Opacity|Shape)$/,
  }),
  ...each("java/awt/dnd/DragSource java/awt/dnd/DragGestureEvent javax/swing/TransferHandler", {
    "dragging to other programs": /^(startDrag|exportAsDrag)$/,
  }),
  ["javax/sound/sampled/TargetDataLine", { "sound recording": /^open$/ }],
]);

export function facilityOf({ owner, name, descriptor }: MemberRef): Facility | undefined {
  // Every component also has a print that only draws, and returns nothing.
  if (owner.startsWith("javax/swing/") && name === "print" && descriptor.endsWith("Z")) return "printing";
  if (owner.startsWith("javax/swing/") && name === "setDragEnabled") return "dragging to other programs";
  const entrances = Object.entries(ENTRANCES.get(owner) ?? {});
  return entrances.find(([, methods]) => methods.test(name))?.[0] as Facility | undefined;
}
