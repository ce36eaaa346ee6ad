import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer as createProxy } from "node:http";
import { createServer } from "node:https";
import { connect } from "node:net";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { buildWell, command, environment, executeAsync } from "../support/targets.ts";
import { hasTool, javac, tool, workspace } from "../support/workspace.ts";

const classes = javac({
  "Plain.java": `public class Plain {
    public static void main(String[] args) {
      for (String url : args) {
        try (var in = new java.net.URL(url).openStream()) { System.out.println(new String(in.readAllBytes())); }
        catch (java.io.IOException e) { System.out.println(e.getClass().getSimpleName()); }
      }
    }
  }`,
});
const clientClasses = javac({
  "Modern.java": `import java.net.http.*;
  public class Modern {
    public static void main(String[] args) throws Exception {
      for (String url : args) {
        var request = HttpRequest.newBuilder(java.net.URI.create(url)).build();
        try { System.out.println(HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofString()).body()); }
        catch (java.io.IOException e) { System.out.println(e.getClass().getSimpleName()); }
      }
    }
  }`,
});

describe.runIf(hasTool("openssl"))("against OpenSSL's server (needs openssl)", { timeout: 120_000 }, () => {
  const folder = workspace();
  const trusting = { ...environment, NODE_EXTRA_CA_CERTS: join(folder, "server.pem") };
  const REFUSED = "SSLHandshakeException\n";
  const tunnels = [];
  let servers = [];
  let byName = "";
  let byNumber = "";
  const run = async (words, env = environment) => {
    const { stdout, stderr } = await executeAsync(folder, words, env);
    return stdout + stderr;
  };
  const onVm = (classPath, ...words) => [...command, "run", "-cp", classPath, ...words];

  beforeAll(async () => {
    const words =
      "req -x509 -newkey rsa:2048 -nodes -keyout server.key -out server.pem -subj /CN=test -addext subjectAltName=DNS:localhost";
    tool(folder, "openssl", ...words.split(" "));
    tool(
      folder,
      "keytool",
      ..."-importcert -noprompt -file server.pem -keystore trust.jks -storetype JKS -storepass secret".split(" "),
    );
    const [key, cert] = ["server.key", "server.pem"].map((name) => readFileSync(join(folder, name)));
    const server = createServer({ key, cert }, (request, response) =>
      response.end(request.url === "/name" ? request.socket.servername : "hello"),
    );
    const proxy = createProxy().on("connect", ({ url }, client) => {
      tunnels.push(url);
      client.write("HTTP/1.1 200 OK\r\n\r\n");
      const onward = connect(server.address().port, "127.0.0.1");
      client
        .on("error", () => {})
        .pipe(onward.on("error", () => {}))
        .pipe(client);
    });
    servers = [server, proxy];
    await Promise.all(servers.map((each) => once(each.listen(0, "127.0.0.1"), "listening")));
    byName = `https://localhost:${server.address().port}/`;
    byNumber = byName.replace("localhost", "127.0.0.1");
  });
  afterAll(() => {
    for (const server of servers) server.close().closeAllConnections();
  });

  test("an unknown authority is refused, whatever Node's own switch says", async () => {
    const env = { ...environment, NODE_TLS_REJECT_UNAUTHORIZED: "0", NODE_NO_WARNINGS: "1" };
    expect(await run(onVm(classes, "Plain", byName), env)).toBe(REFUSED);
  });

  test("Node's extra authorities are trusted, for the right name only", async () => {
    expect(await run(onVm(classes, "Plain", byName, byNumber), trusting)).toBe(`hello\n${REFUSED}`);
    expect(await run(onVm(clientClasses, "Modern", byName, byNumber), trusting)).toBe(`hello\n${REFUSED}`);
  });

  test("an executable trusts them too, and no others", async () => {
    const built = workspace({ "evemaker.json": { name: "P", startingClass: "Plain", sources: [{ path: classes }] } });
    buildWell(built, "-t", "linux");
    const words = [join(built, "P/Linux/P"), byName];
    expect([await run(words, trusting), await run(words)]).toEqual(["hello\n", REFUSED]);
  });

  test("a trust store in a property works as on java", async () => {
    const words = ["-Djavax.net.ssl.trustStore=trust.jks", "Plain", byName, byNumber];
    expect(await run(["java", "-cp", classes, ...words])).toBe(`hello\n${REFUSED}`);
    expect(await run(onVm(classes, ...words))).toBe(`hello\n${REFUSED}`);
  });

  test("through a proxy the name is the proxy's to look up, and is still checked", async () => {
    const proxy = [
      "-Dhttps.proxyHost=127.0.0.1",
      `-Dhttps.proxyPort=${servers[1].address().port}`,
      "-Dhttp.nonProxyHosts=",
    ];
    const words = onVm(classes, ...proxy, "Plain", "https://localhost/name", "https://other.invalid/");
    expect(await run(words, trusting)).toBe(`localhost\n${REFUSED}`);
    expect(tunnels).toEqual(["localhost:443", "other.invalid:443"]);
  });

  test("a script that only fetches carries nothing of the JDK, and one with a trust store carries JSSE", async () => {
    const sizeAndOutput = async (settings, env) => {
      const project = {
        name: "P",
        startingClass: "Plain",
        sources: [{ path: classes }],
        targets: ["node"],
        targetOptions: { library: "referenced" },
      };
      const built = workspace({ "evemaker.json": { ...project, ...settings } });
      buildWell(built);
      const script = join(built, "P/Node/P.cjs");
      return [readFileSync(script).length, await run([process.execPath, script, byName], env)];
    };
    const [small, plain] = await sizeAndOutput({}, trusting);
    const [large, withStore] = await sizeAndOutput({ command: { vmOptions: "-Djavax.net.ssl.trustStore=trust.jks" } });
    expect([plain, withStore]).toEqual(["hello\n", "hello\n"]);
    expect(small).toBeLessThan(large / 3);
  });
});
