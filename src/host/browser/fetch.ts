import type { WebRequest, WebResponse } from "../../vm/host/network.ts";
import { HostError } from "../../vm/host/streams.ts";

/** One HTTP exchange as the browser makes it, with its own proxy, cookies, trust and rules of origin. */
export async function fetchInPage(request: WebRequest): Promise<WebResponse> {
  const aborter = new AbortController();
  const within = async <T>(timeoutMs: number, step: Promise<T>): Promise<T> => {
    const timer = timeoutMs > 0 ? setTimeout(() => aborter.abort(new HostError("ETIMEDOUT")), timeoutMs) : undefined;
    try {
      return await step;
    } catch (error) {
      if (aborter.signal.aborted) throw aborter.signal.reason;
      // The browser does not tell a page why.
      const reason = `The browser could not fetch ${request.url}: the server is unreachable, or its CORS headers do not admit this page`;
      throw Object.assign(new Error(reason, { cause: error }), { code: "EFETCH" });
    } finally {
      clearTimeout(timer);
    }
  };
  const response = await within(
    request.timeoutMs,
    fetch(request.url, {
      method: request.method,
      headers: request.headers,
      body: request.body as Uint8Array<ArrayBuffer> | null,
      redirect: request.followsRedirects ? "follow" : "manual",
      cache: request.usesCaches ? "default" : "no-store",
      signal: aborter.signal,
    }),
  );
  if (response.type === "opaqueredirect") {
    throw Object.assign(new Error(`${request.url} redirects, and a page may only follow that`), { code: "EFETCH" });
  }
  const reader = response.body?.getReader();
  let rest: Uint8Array = new Uint8Array();
  const close = (): void => aborter.abort(new HostError("EBADF"));
  const headers: [string, string][] = [];
  const wasEncoded = response.headers.has("content-encoding");
  response.headers.forEach((value, name) => {
    if (!wasEncoded || !/^content-(encoding|length)$/.test(name)) headers.push([name, value]);
  });
  return {
    status: response.status,
    statusText: response.statusText,
    url: response.url,
    headers,
    input: {
      async read(into, timeoutMs) {
        while (rest.length === 0) {
          const chunk = reader && (await within(timeoutMs, reader.read())).value;
          if (!chunk) return -1;
          rest = chunk;
        }
        const part = rest.subarray(0, into.length);
        into.set(part);
        rest = rest.subarray(part.length);
        return part.length;
      },
      available: () => rest.length,
      close,
    },
    close,
  };
}
