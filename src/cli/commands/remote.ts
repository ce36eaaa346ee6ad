import { type Command, InvalidArgumentError } from "commander";
import { addExamples, mapOption } from "../options.ts";
import { takeRunWords } from "../run-options.ts";

const SERVER_PORT = 2000;
const DEVICE_PORT = 2700;

export function addRemoteCommand(program: Command): void {
  const remote = program
    .command("remote")
    .description("serve and load applications over a network, and link a desktop to a device")
    .enablePositionalOptions();
  const serve = listening(remote.command("serve"), SERVER_PORT)
    .description("offer an application to loaders")
    .usage("[options] [switch...] <file|class> [argument...]")
    .option("--name <name>", "what loaders call it (default: its class)")
    .addOption(mapOption());
  const sorted = takeRunWords(serve);
  serve.action(async () => {
    const { input, options: _, ...words } = sorted();
    if (input === undefined) return serve.error("error: name a file or class to serve");
    await (await import("../run-remote.ts")).serveApplication(input, { ...serve.opts(), ...words });
  });
  remote
    .command("load")
    .description("run an application that a server offers")
    .argument("<address>", "the server's host, or host:port", addressParser(SERVER_PORT))
    .argument("[name]", "the application, if the server has several", "")
    .action((address: string, name: string) => run("load", address, name));
  listening(remote.command("device"), DEVICE_PORT)
    .description("be the device of the desktops that are paired with this machine")
    .option("--new-code", "make a new pairing code, which unpairs them all")
    .action(({ host, port, newCode }) => run("device", host, `${port}`, `${newCode}`));
  remote
    .command("pair")
    .description("make a device the partner of this desktop's programs")
    .argument("<address>", "the device's host, or host:port", addressParser(DEVICE_PORT))
    .argument("<code>", "the code that the device shows, or - to read it from standard input")
    .action(async (address: string, code: string) => {
      await run("pair", address, code === "-" ? await (await import("../run-remote.ts")).firstInputLine() : code);
    });
  for (const [name, description] of Object.entries({
    unpair: "forget the paired device",
    connect: "keep a link to the paired device open, and run the programs registered to start with it",
    emulator: "be both desktop and device, to try a pair of programs on one machine",
  })) {
    remote
      .command(name)
      .description(description)
      .action(() => run(name));
  }
  addExamples(remote, {
    "remote serve -cp classes demo.Main": "Offer an application on this machine",
    "remote load localhost": "Run it",
    "remote device --host 0.0.0.0": "Let paired desktops on the network reach this machine",
  });
}

function listening(command: Command, port: number): Command {
  return command
    .option("--host <address>", "where to listen; 0.0.0.0 is every address", "localhost")
    .option("--port <number>", "0 takes a free one", parsePort, port);
}

async function run(...words: string[]): Promise<void> {
  await (await import("../run-remote.ts")).runRemoteCommand(words);
}

function parsePort(text: string): number {
  if (/^\d{1,5}$/.test(text) && Number(text) <= 0xffff) return Number(text);
  throw new InvalidArgumentError("Expected a port from 0 to 65535.");
}

function addressParser(defaultPort: number): (text: string) => string {
  return (text) => {
    const [, host, port] = /^(\[[\w:.%]+\]|[^\s:]+)(?::(.*))?$/.exec(text) ?? [];
    if (!host) throw new InvalidArgumentError("Expected a host or host:port, with an IPv6 address in brackets.");
    return `${host}:${port === undefined ? defaultPort : parsePort(port)}`;
  };
}
