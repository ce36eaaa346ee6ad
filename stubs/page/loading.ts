import { inflateRaw } from "pako";
import { EveMakerError } from "../../src/diagnostics/error.ts";
import { staysInFolder } from "../../src/eveformat/entry-name.ts";
import type { JarFiles } from "../../src/jars/stored-jar.ts";
import { damagedProgram, Payload } from "../../src/targets/payload/format.ts";
import { type PageSettings, RESOURCES_SCRIPT, RESOURCES_ZIP } from "../../src/targets/payload/page-settings.ts";
import { ZipIndex } from "../../src/targets/payload/zip-index.ts";
import { create, element } from "./elements.ts";

const inflate = (deflated: Uint8Array): Uint8Array => inflateRaw(deflated);

/** The classes and the resources, with the progress bar following them. */
export async function loadProgram(
  settings: PageSettings,
): Promise<{ payload: Payload; resources: JarFiles | undefined }> {
  const progress = element<HTMLProgressElement>("progress");
  const isServed = location.protocol !== "file:";
  const count = (bytes: number): void => {
    progress.value += bytes;
  };
  progress.max = settings.payloadBytes + settings.zipBytes;
  const loadPayload = async (): Promise<Uint8Array> => {
    if (!isServed)
      return await scriptData(settings.payload, "evemakerPayload").finally(() => count(settings.payloadBytes));
    return fromBase64(
      new TextDecoder().decode(await download(settings.payload, count)).split('"')[1],
      settings.payload,
    );
  };
  const loadResources = async (): Promise<JarFiles | undefined> => {
    if (isServed && settings.zipBytes === 0) return looseSource(settings.looseFiles);
    if (!settings.hasResources) return undefined;
    const zip = await (isServed ? download(RESOURCES_ZIP, count) : scriptData(RESOURCES_SCRIPT, "evemakerResources"));
    return new ZipIndex(zip, { file: RESOURCES_ZIP, inflate });
  };
  const [bytes, resources] = await Promise.all([loadPayload(), loadResources()]);
  const file = settings.payload;
  const openBeside = (name: string): Uint8Array => {
    const content = looseSource([name]).read(name);
    if (!content) throw notLoaded(name, "it is missing");
    return content;
  };
  return { payload: new Payload(bytes, { file, inflate, openBeside }), resources };
}

function urlOf(name: string): string {
  return `./${name.split("/").map(encodeURIComponent).join("/")}`;
}

function notLoaded(file: string, cause: string): EveMakerError {
  const hint = "Copy the page together with all the files in its folder.";
  return new EveMakerError("file-not-found", { file, message: `This could not be loaded (${cause}).`, hint });
}

async function download(name: string, count: (bytes: number) => void): Promise<Uint8Array> {
  try {
    // After a new release, the browser's copy of one file must not meet the server's copy of another.
    const response = await fetch(urlOf(name), { cache: "no-cache" });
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

async function scriptData(name: string, variable: string): Promise<Uint8Array> {
  await new Promise((onload, reject) => {
    const onerror = (): void => reject(notLoaded(name, "it is missing"));
    document.head.append(create("script", { src: urlOf(name), onload, onerror }));
  });
  const text = Reflect.get(globalThis, variable);
  Reflect.deleteProperty(globalThis, variable);
  return fromBase64(text, name);
}

function fromBase64(text: string, file: string): Uint8Array {
  try {
    return bytesOf(atob(text));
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
function looseSource(names: PageSettings["looseFiles"]): JarFiles {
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
      request.open("GET", urlOf(name), false);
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
