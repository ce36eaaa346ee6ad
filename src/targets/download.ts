import { type Dispatcher, EnvHttpProxyAgent, fetch } from "undici";
import { Stage, type TaskOptions } from "../diagnostics/progress.ts";
import { fetchFailed } from "./fetching.ts";
import { joinChunks } from "./payload/writer.ts";

const SILENCE_MS = 30_000;
const MAX_BYTES = 512 * 1024 * 1024;

/** Through the proxy that the environment names. Undefined if the server has no such file. */
export async function download(url: string, task: TaskOptions): Promise<Buffer | undefined> {
  const controller = new AbortController();
  const silence = setTimeout(() => controller.abort(new Error("the server does not answer")), SILENCE_MS);
  let dispatcher: Dispatcher | undefined;
  try {
    const proxies = { httpProxy: proxyIn("HTTP_PROXY"), httpsProxy: proxyIn("HTTPS_PROXY") };
    // Many proxies allow a tunnel only to port 443, so plain HTTP goes without one.
    dispatcher = new EnvHttpProxyAgent({ ...proxies, proxyTunnel: false });
    const signal = AbortSignal.any([controller.signal, task.signal ?? []].flat());
    const response = await fetch(url, { signal, dispatcher });
    if (response.status === 404) return undefined;
    if (!response.ok || !response.body) throw new Error(`the server answered ${response.status}`);
    const announced = Number(response.headers.get("content-length")) || undefined;
    checkSize(announced ?? 0);
    const chunks: Uint8Array[] = [];
    let size = 0;
    for await (const chunk of new Stage(task, "Downloading", announced).track(response.body)) {
      silence.refresh();
      size += chunk.length;
      checkSize(size);
      chunks.push(chunk);
    }
    return await joinChunks(chunks);
  } catch (error) {
    throw fetchFailed(`${url} could not be downloaded: ${firstCause(error as Error).replace(/\.$/, "")}.`);
  } finally {
    clearTimeout(silence);
    controller.abort();
    await dispatcher?.destroy();
  }
}

/** As curl reads it: the lower-case name first, and `host:port` means HTTP. */
function proxyIn(variable: string): string {
  const value = process.env[variable.toLowerCase()] || process.env[variable] || "";
  const url = value === "" || value.includes("://") ? value : `http://${value}`;
  // The value may hold a password, so it is not quoted.
  if (url && !URL.canParse(url)) throw new Error(`${variable} is not an address such as http://proxy:3128`);
  return url;
}

function checkSize(bytes: number): void {
  if (bytes > MAX_BYTES) throw new Error("it is larger than 512 MiB");
}

function firstCause({ message, cause }: Error): string {
  return (cause instanceof Error && firstCause(cause)) || message;
}
