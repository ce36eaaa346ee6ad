import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { NtExecutable } from "pe-library";
import { expect, test } from "vitest";
import { openArchive } from "../../src/build/open-archive.ts";
import { memoryFile } from "../../src/files/packed-file.ts";
import { PAYLOAD_RESOURCE, RT_RCDATA } from "../../src/targets/payload/locate.ts";
import { joinChunks, payloadChunks } from "../../src/targets/payload/writer.ts";
import { editExecutable, resource } from "../../src/targets/windows/pe.ts";
import { zipChunks } from "../../src/zip/writer.ts";
import { survivesDamage } from "../support/mutations.ts";
import { workspace } from "../support/workspace.ts";

const zip = await joinChunks(zipChunks([memoryFile("a.txt", Buffer.from("text"))]));
const payload = await joinChunks(payloadChunks({ name: "A" }, [{ name: "application", content: [zip] }]));
const windowsFile = (...resources) =>
  editExecutable(new Uint8Array(NtExecutable.createEmpty(false, false).generate()), "stub", { resources });

test.each([
  ["a Linux executable", Buffer.concat([Buffer.from("\x7fELF"), payload])],
  ["a Windows executable", windowsFile(resource(RT_RCDATA, PAYLOAD_RESOURCE, payload))],
  ["an SDK's executable", windowsFile(resource("ZIPFILE", "EVE-CLASSES.ZIP", zip))],
  ["a script", Buffer.from(`globalThis.evemakerPayload="${payload.toString("base64")}";`)],
])("opening %s that is damaged gives only EveMakerErrors", async (_, sample) => {
  const path = join(workspace(), "target");
  const read = async (bytes) => {
    writeFileSync(path, bytes);
    return (await openArchive(path)).files.map((file) => `${Buffer.from(file.read())}`);
  };
  expect(await read(sample)).toEqual(["text"]);
  await survivesDamage(sample, read);
});
