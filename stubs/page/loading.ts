import { inflateRaw } from "pako";
import { EveMakerError } from "../../src/diagnostics/error.ts";
import { staysInFolder } from "../../src/eveformat/entry-name.ts";
import type { JarFiles } from "../../src/jars/stored-jar.ts";
import { damagedProgram, Payload } from "../../src/targets/payload/format.ts";
import { type PageSettings, RESOURCES_SCRIPT, RESOURCES_ZIP } from "../../src/targets/payload/page-settings.ts";
import { ZipIndex } from "../../src/targets/payload/zip-index.ts";
import { create } from "./elements.ts";

interface Place {
  name: string;
  url: string;
}

// With room for all of it at once, nothing has to be joined.
const inflate = (deflated: Uint8Array): Uint8Array => inflateRaw(deflated, { chunkSize: 1024 + 6 * deflated.length });

export interface LoadedProgram {
  payload: Payload;
  resources: JarFiles | undefined;
}

/** The classes and the resources, from beside the script. `onProgress` gets no figures where bytes cannot be counted. */
export async function loadProgram(
  settings: PageSettings,
  scriptUrl: string,
  onProgress: (done?: number, total?: number) => void,
): Promise<LoadedProgram> {
  const place = (name: string): Place => ({
    name,
    url: new URL(`./${name.split("/").map(encodeURIComponent).join("/")}`, scriptUrl).href,
  });
  // From the disk, and from another site, a page may load scripts and nothing else.
  const canFetch = location.protocol !== "file:" && new URL(scriptUrl).origin === origin;
  let done = 0;
  const count = (bytes: number): void => {
    done += bytes;
    onProgress(done, settings.payloadBytes + settings.zipBytes);
  };
  onProgress();
  const loadPayload = async (): Promise<Uint8Array> => {
    if (!canFetch) return await scriptData(place(settings.payload), "evemakerPayload");
    const script = await download(place(settings.payload), count);
    return fromBase64(new TextDecoder().decode(script).split('"')[1], settings.payload);
  };
  const loadResources = async (): Promise<JarFiles | undefined> => {
    if (canFetch && settings.zipBytes === 0) return looseSource(settings.looseFiles, place);
    if (!settings.hasResources) return undefined;
    const zip = await (canFetch
      ? download(place(RESOURCES_ZIP), count)
      : scriptData(place(RESOURCES_SCRIPT), "evemakerResources"));
    return new ZipIndex(zip, { file: RESOURCES_ZIP, inflate });
  };
  const [bytes, resources] = await Promise.all([loadPayload(), loadResources()]);
  const file = settings.payload;
  const openBeside = (name: string): Uint8Array => {
    const content = looseSource([name], place).read(name);
    if (!content) throw notLoaded(name, "it is missing");
    return content;
  };
  return { payload: new Payload(bytes, { file, inflate, openBeside }), resources };
}

function notLoaded(file: string, cause: string): EveMakerError {
  const hint = "Copy the page together with all the files in its folder.";
  return new EveMakerError("file-not-found", { file, message: `This could not be loaded (${cause}).`, hint });
}

async function download({ name, url }: Place, count: (bytes: number) => void): Promise<Uint8Array> {
  try {
    // After a new release, the browser's copy of one file must not meet the server's copy of another.
    const response = await fetch(url, { cache: "no-cache" });
    if (!response.ok || !response.body) throw new Error(`the server answered ${response.status}`);
    const counter = new TransformStream<Uint8Array, Uint8Array>({
      transform(chunk, controller) {
        count(chunk.length);
        controller.enqueue(chunk);
      },
    });
    return new Uint8Array(await new Response(response.body.pipeThrough(counter)).arrayBuffer());
  } catch (error) {
    throw notLoaded(name, (error as Error).message);
  }
}

async function scriptData({ name, url }: Place, variable: string): Promise<Uint8Array> {
  const text = await new Promise<string>((resolve, reject) => {
    // At once, before the script of another program sets the same variable.
    const onload = (): void => {
      resolve(Reflect.get(globalThis, variable));
      Reflect.deleteProperty(globalThis, variable);
    };
    const onerror = (): void => reject(notLoaded(name, "it is missing"));
    document.head.append(create("script", { src: url, onload, onerror }));
  });
  return fromBase64(text, name);
}

function fromBase64(text: string, file: string): Uint8Array {
  try {
    const { fromBase64: decode } = Uint8Array as { fromBase64?(text: string): Uint8Array };
    return decode ? decode(text) : bytesOf(atob(text));
  } catch (error) {
    throw damagedProgram(file, error);
  }
}

/** The low byte of each character. */
function bytesOf(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}

/** Asks the server for a file when the program does. A class loader cannot wait, so the request is synchronous. */
function looseSource(names: PageSettings["looseFiles"], place: (name: string) => Place): JarFiles {
  const known = names === "any" ? undefined : new Set(names);
  const loaded = new Map<string, Uint8Array | undefined>();
  return {
    names: () => known ?? [],
    has(name) {
      return known ? known.has(name) : this.read(name) !== undefined;
    },
    read(name) {
      if (loaded.has(name)) return loaded.get(name);
      if (known ? !known.has(name) : !staysInFolder(name)) return undefined;
      const request = new XMLHttpRequest();
      request.open("GET", place(name).url, false);
      // The one way for such a request to get bytes unchanged.
      request.overrideMimeType("text/plain; charset=x-user-defined");
      try {
        request.send();
      } catch {
        // As for Java, a file that cannot be read is not there.
        return undefined;
      }
      loaded.set(name, request.status === 200 ? bytesOf(request.responseText) : undefined);
      return loaded.get(name);
    },
  };
}
