// Serves a folder, opens a page of it in a browser, and prints what the page posts. Run it without a network.
//
//   node in-browser.js FOLDER PAGE BROWSER...

import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";

const [folder, page, program, ...args] = process.argv.slice(2);
const server = createServer(async (request, response) => {
  const path = join(folder, request.url.split("?")[0]);
  if (request.method === "POST") end(Buffer.concat(await request.toArray()), 0);
  else if (!existsSync(path)) response.writeHead(404).end();
  else
    response
      .writeHead(200, { "content-type": path.endsWith(".html") ? "text/html" : "text/javascript" })
      .end(readFileSync(path));
});
await once(server.listen(0, "127.0.0.1"), "listening");
const url = `http://127.0.0.1:${server.address().port}/${page}`;
const browser = spawn(program, [...args, url], { stdio: "ignore", detached: true });
setTimeout(end, 150_000, "The page posted nothing.", 1);

function end(text, status) {
  process.kill(-browser.pid, "SIGKILL");
  process.stdout.write(text, () => process.exit(status));
}
