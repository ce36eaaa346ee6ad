import { once } from "node:events";
import { type Datagram, type DatagramPort, type Endpoint, Ready } from "../../vm/host/network.ts";
import { Inbox } from "./io-inbox.ts";
import type { OpenResources } from "./io-resources.ts";

const MAX_WAITING_DATAGRAMS = 4096;

export async function bindDatagrams(
  local: Endpoint,
  reuseAddr: boolean,
  resources: OpenResources,
): Promise<DatagramPort> {
  const inbox = new Inbox<Datagram>();
  const isV6 = local.address.includes(":");
  const socket = process
    .getBuiltinModule("node:dgram")
    .createSocket({ type: isV6 ? "udp6" : "udp4", reuseAddr }, (bytes, peer) => {
      if (inbox.items.length < MAX_WAITING_DATAGRAMS) inbox.put({ bytes, peer });
    });
  try {
    await once(socket.bind(local.port, local.address || undefined), "listening");
  } catch (error) {
    socket.close();
    throw error;
  }
  const forget = resources.add(() => socket.close());
  return {
    local: socket.address(),
    readiness: (observer) => Ready.write | (inbox.isReady(observer) ? Ready.read : 0),
    send: ({ bytes, peer }) =>
      new Promise((resolve, reject) => {
        const address = isV6 && !peer.address.includes(":") ? `::ffff:${peer.address}` : peer.address;
        socket.send(bytes, peer.port, address, (error) => (error ? reject(error) : resolve()));
      }),
    receive: (timeoutMs) => inbox.take(timeoutMs),
    configure({ broadcasts, multicastHops, multicastLoops, multicastFrom }) {
      socket.setBroadcast(broadcasts);
      socket.setMulticastTTL(multicastHops);
      socket.setMulticastLoopback(multicastLoops);
      if (multicastFrom) socket.setMulticastInterface(multicastFrom);
    },
    setMembership(isMember, group, on, source) {
      const from = on || undefined;
      if (source)
        socket[isMember ? "addSourceSpecificMembership" : "dropSourceSpecificMembership"](source, group, from);
      else socket[isMember ? "addMembership" : "dropMembership"](group, from);
    },
    close() {
      forget();
      socket.close();
      inbox.close();
    },
  };
}
