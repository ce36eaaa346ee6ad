import { once } from "node:events";
import { readFileSync } from "node:fs";
import http from "node:http";
import https from "node:https";
import { connect } from "node:net";
import { join } from "node:path";
import { afterAll, beforeEach, expect, test } from "vitest";
import { command, environment, executeAsync } from "../support/targets.ts";
import { tool, workspace } from "../support/workspace.ts";

const folder = workspace({ "evemaker.json": { name: "A", sources: [{ path: "files" }] }, "files/a": "" });
const subject = ["-subj", "/CN=localhost", "-addext", "subjectAltName=DNS:localhost"];
tool(folder, "openssl", "req", "-x509", "-newkey", "rsa:2048", "-nodes", ...subject, "-keyout", "key", "-out", "cert");

async function listening(server) {
  await once(server.listen(0, "127.0.0.1"), "listening");
  afterAll(() => server.close().closeAllConnections());
  return server.address().port;
}

const [key, cert] = ["key", "cert"].map((name) => readFileSync(join(folder, name)));
const mirror = await listening(https.createServer({ key, cert }, (_, response) => response.end("not Node")));
const seen = [];
const proxy = await listening(
  http
    .createServer((request, response) => {
      seen.push(`GET ${new URL(request.url).host}`);
      response.end("not Node");
    })
    .on("connect", (request, client) => {
      seen.push(`CONNECT ${request.url} ${request.headers["proxy-authorization"] ?? ""}`.trim());
      if (request.headers["proxy-authorization"] === `Basic ${btoa("me:wrong")}`) {
        return void client.end("HTTP/1.1 407 Proxy Authentication Required\r\n\r\n");
      }
      client.write("HTTP/1.1 200 OK\r\n\r\n");
      const server = connect(mirror, "127.0.0.1").on("error", () => {});
      client
        .on("error", () => {})
        .pipe(server)
        .pipe(client);
    }),
);
beforeEach(() => void seen.splice(0));

async function failureWith(variables) {
  const env = {
    ...Object.fromEntries(Object.entries(environment).filter(([name]) => !/_proxy$/i.test(name))),
    PATH: workspace(),
    NODE_EXTRA_CA_CERTS: join(folder, "cert"),
    EVEMAKER_NODE_MIRROR: `https://localhost:${mirror}`,
    ...variables,
  };
  return (await executeAsync(folder, [...command, "build", "-t", "windows"], env)).stderr;
}

const address = `127.0.0.1:${proxy}`;
const tunnel = `CONNECT localhost:${mirror}`;

test.each([
  ["HTTPS_PROXY", { HTTPS_PROXY: `http://${address}` }, [tunnel]],
  ["https_proxy without a scheme", { https_proxy: address }, [tunnel]],
  ["a password", { HTTPS_PROXY: `http://me:p%40ss@${address}` }, [`${tunnel} Basic ${btoa("me:p@ss")}`]],
  ["NO_PROXY", { HTTPS_PROXY: address, NO_PROXY: "other.invalid, localhost" }, []],
  ["NO_PROXY for others", { HTTPS_PROXY: address, NO_PROXY: "other.invalid" }, [tunnel]],
  [
    "HTTP_PROXY",
    { HTTP_PROXY: address, EVEMAKER_NODE_MIRROR: `http://localhost:${mirror}` },
    [`GET localhost:${mirror}`],
  ],
])("a download honours %s", async (_, variables, requests) => {
  // The file has arrived, and is then found not to be Node's.
  expect(await failureWith(variables)).toContain("does not match its checksum");
  expect(seen).toEqual(requests);
});

test.each([
  [`http://me:wrong@${address}`, "(407)"],
  ["http://me:wrong@[", "HTTPS_PROXY is not an address"],
])("the proxy %s is named as the cause, without its password", async (HTTPS_PROXY, cause) => {
  const failure = await failureWith({ HTTPS_PROXY });
  expect(failure).toContain(cause);
  expect(failure).not.toContain("wrong");
});
