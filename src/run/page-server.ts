import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer, type IncomingMessage } from "node:http";
import type { AddressInfo } from "node:net";
import { parseCommandLine } from "../eveformat/command-line.ts";
import type { OutputTarget } from "../host/node/io.ts";
import type { JdkModules } from "../jdk/modules.ts";
import { wholeVmLibrary } from "../targets/library/select.ts";
import { pageHtml, pageScript } from "../targets/page.ts";
import { homeParts, launcherCode } from "../targets/parts.ts";
import { APPLICATION_PART, JDK_PART, LIBRARY_PART, type StoredCommand } from "../targets/payload/format.ts";
import type { PageSettings } from "../targets/payload/page-settings.ts";
import { joinChunks, payloadChunks } from "../targets/payload/writer.ts";
import { dataStatement } from "../targets/script-data.ts";
import { zipChunks } from "../zip/writer.ts";
import type { Launch } from "./launch.ts";

/** The page asks for it when the program first needs a class of it. */
const JDK_FILE = "evemaker.jdk.eve";

export interface ServeOptions {
  stdout: OutputTarget;
  stderr: OutputTarget;
  /** Stops the server, and rejects `exited`. */
  signal: AbortSignal;
  jdk: JdkModules;
}

/** Serves a page that runs the program, until it ends. The page asks for each class and resource as it needs it. */
export async function serveLaunch(
  launch: Launch,
  options: ServeOptions,
): Promise<{ url: string; exited: Promise<number> }> {
  const own = await pageFiles(launch, options.jdk);
  // Other pages and users can reach loopback too, and must not read the class path.
  const root = `/${randomUUID()}/`;
  const server = createServer();
  const exited = new Promise<number>((resolve, reject) => {
    const answer = async (request: IncomingMessage, name: string): Promise<Uint8Array | undefined> => {
      if (request.method !== "POST") {
        return launch.classPath.reduce(
          (found, { source }) => found ?? source.read(name),
          own.get(name) as Uint8Array | undefined,
        );
      }
      const body = await joinChunks(request);
      if (name === "stdout" || name === "stderr") options[name].write(body);
      else if (name === "exit") request.socket.once("close", () => resolve(Number(body.toString()) | 0));
      return new Uint8Array(0);
    };
    server.on("request", async (request, response) => {
      const [path] = (request.url ?? "").split("?");
      try {
        const name = decodeURIComponent(path.slice(root.length));
        const body = path.startsWith(root) ? await answer(request, name) : undefined;
        const type =
          name === "" ? "text/html; charset=utf-8" : own.has(name) ? "text/javascript" : "application/octet-stream";
        const ending = name === "exit" ? { connection: "close" } : {};
        response
          .writeHead(body ? 200 : 404, { "content-type": type, "cache-control": "no-store", ...ending })
          .end(body);
      } catch {
        // A malformed address, or a file that has changed since the start.
        response.writeHead(404).end();
      }
    });
    options.signal.addEventListener("abort", () => reject(options.signal.reason));
  }).finally(() => server.close().closeAllConnections());
  await once(server.listen(0, "127.0.0.1"), "listening");
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${root}`, exited };
}

async function pageFiles(launch: Launch, jdk: JdkModules): Promise<Map<string, Buffer>> {
  const name = launch.startingClass;
  const library = { name: LIBRARY_PART, content: [wholeVmLibrary({ commandLineVersion: false })] };
  const modules = { name: JDK_PART, content: [], file: JDK_FILE };
  const facts = { name, command: commandOf(launch), releases: [], javaRelease: jdk.release };
  const parts = [
    { name: APPLICATION_PART, content: zipChunks([]) },
    library,
    modules,
    ...homeParts(launch.beside ?? [], {}),
  ];
  const payload = await dataStatement("evemakerPayload", payloadChunks(facts, parts), name);
  const settings: PageSettings = {
    name,
    payload: "evemaker.classes.js",
    payloadBytes: payload.length,
    zipBytes: 0,
    hasResources: false,
    looseFiles: "any",
    screen: { display: "frames", width: 0, height: 0 },
    reports: true,
  };
  return new Map([
    ["", pageHtml(name, "evemaker.vm.js", settings)],
    ["evemaker.vm.js", pageScript(launcherCode("page.js"), settings)],
    ["evemaker.classes.js", payload],
    [JDK_FILE, readFileSync(jdk.path)],
  ]);
}

function commandOf({ startingClass, switches, vmOptions, args }: Launch): StoredCommand {
  return { startingClass, switches: parseCommandLine([...switches, ...vmOptions]).switches, arguments: [...args] };
}
