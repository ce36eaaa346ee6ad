import dns from "node:dns/promises";
import { hostname, networkInterfaces } from "node:os";
import type { Network } from "../../vm/host/network.ts";
import { connect, listen } from "./io-connections.ts";
import { bindDatagrams } from "./io-datagrams.ts";
import type { OpenResources } from "./io-resources.ts";

export function createNodeNetwork(resources: OpenResources): Network {
  return {
    hostName: async () => hostname(),
    interfaceAddresses: async () =>
      Object.entries(networkInterfaces()).flatMap(([interfaceName, addresses = []]) =>
        addresses.map(({ address, mac, cidr }) => ({
          interfaceName,
          address,
          prefixLength: Number(cidr?.split("/")[1] ?? 0),
          hardwareAddress: mac,
        })),
      ),
    // Java puts IPv4 addresses first.
    lookUp: async (name) => (await dns.lookup(name, { all: true, verbatim: false })).map(({ address }) => address),
    nameOf: async (address) => (await dns.lookupService(address, 0)).hostname,
    connect: async (remote, local) => connect(remote, local, resources),
    listen: (local, backlog) => listen(local, backlog, resources),
    bindDatagrams: (local, sharesPort) => bindDatagrams(local, sharesPort, resources),
  };
}
