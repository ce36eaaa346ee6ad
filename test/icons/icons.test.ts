// ImageMagick and icoutils make the inputs and judge the outputs.

import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Format, NtExecutable, NtExecutableResource } from "pe-library";
import { Data, Resource } from "resedit";
import { beforeAll, describe, expect, test } from "vitest";
import { extractIcons, makeIcon, makeTransparent } from "../../src/index.ts";
import { survivesDamage } from "../support/mutations.ts";
import { evemaker, goldenFolder, hasTool, tool, workspace, writeFiles } from "../support/workspace.ts";

const DEPTHS = [
  [1, "c2.png"],
  [4, "c15.png"],
  [8, "c200.png"],
  [24, "holed.png"],
  [32, "soft.png"],
];
const folder = workspace();
const at = (name) => join(folder, name);
const read = (name) => readFileSync(at(name));
const convert = (line) => tool(folder, "convert", ...line.split(" "));

/** RGBA, with the colour of invisible pixels zeroed. `input` is a file or the bytes of a PNG. */
function pixels(input) {
  const isName = typeof input === "string";
  const args = [isName ? input : "png:-", "-auto-orient", "-colorspace", "sRGB", "-depth", "8", "rgba:-"];
  const data = execFileSync("convert", args, { cwd: folder, input: isName ? undefined : input });
  for (let index = 0; index < data.length; index += 4) if (data[index + 3] === 0) data.fill(0, index, index + 3);
  return data;
}

function difference(a, b) {
  expect(a.length).toBe(b.length);
  return a.reduce((largest, value, index) => Math.max(largest, Math.abs(value - b[index])), 0);
}

function icotoolImages(icon) {
  const out = workspace();
  tool(folder, "icotool", "-x", "-o", out, icon);
  const indexOf = (name) => Number(/_(\d+)_\d+x\d+x\d+\.png$/.exec(name)[1]);
  return readdirSync(out)
    .sort((a, b) => indexOf(a) - indexOf(b))
    .map((name) => pixels(join(out, name)));
}

async function expectSameAsIcotool(input, icon) {
  const { images, diagnostics } = await extractIcons(input);
  const expected = icotoolImages(icon);
  expect([images.length, diagnostics]).toEqual([expected.length, []]);
  expect(images.map(({ png }, index) => difference(pixels(png), expected[index]))).toEqual(expected.map(() => 0));
}

function executableWith(icon) {
  const executable = NtExecutable.createEmpty(false, false);
  const resources = NtExecutableResource.from(executable);
  const images = Data.IconFile.from(icon).icons.map(({ data }) => data);
  Resource.IconGroupEntry.replaceIconsForResource(resources.entries, "../MAIN", 1033, images);
  resources.outputResource(executable);
  // MinGW puts debugging sections after the resources.
  const { info } = executable.getSectionByEntry(Format.ImageDirectoryEntry.Resource);
  const debugging = { ...info, name: ".debug", virtualSize: 512, sizeOfRawData: 512 };
  executable.setSectionByEntry(Format.ImageDirectoryEntry.Debug, { info: debugging, data: new ArrayBuffer(512) });
  return Buffer.from(executable.generate());
}

describe.skipIf(!hasTool("convert") || !hasTool("icotool"))("icons (needs ImageMagick and icoutils)", () => {
  beforeAll(() => {
    convert("-seed 1 -size 37x37 plasma:red-blue -blur 0x2 -depth 8 opaque.png");
    convert("opaque.png -alpha set -region 9x5+2+3 -alpha transparent +region holed.png");
    convert("opaque.png ( -size 37x37 gradient: ) -compose CopyOpacity -composite -depth 8 soft.png");
    convert("opaque.png -monochrome c2.png");
    for (const colours of [15, 200]) convert(`holed.png +dither -colors ${colours} c${colours}.png`);
    for (const [bits, name] of DEPTHS) tool(folder, "icotool", "-c", "-o", `d${bits}.ico`, `--bit-depth=${bits}`, name);
    tool(folder, "icotool", "-c", "-o", "mixed.ico", "c15.png", "soft.png", "--raw=soft.png");
  });

  test.each([
    ["palette.png", "holed.png png8:"],
    ["grey.png", "opaque.png -colorspace Gray -define png:color-type=0 "],
    ["grey-2.png", "opaque.png -colorspace Gray -depth 2 -define png:bit-depth=2 "],
    ["grey-alpha.png", "soft.png -colorspace Gray -define png:color-type=4 "],
    ["rgb.png", "opaque.png png24:"],
    ["rgb-keyed.png", "opaque.png -fill lime -draw rectangle\t1,1,5,5 -transparent lime png24:"],
    ["16-bit.png", "soft.png png64:"],
    ["interlaced.png", "soft.png -interlace PNG "],
    ["interlaced-palette.png", "c15.png -interlace PNG "],
    ["1.bmp", "opaque.png -monochrome bmp3:"],
    ["4.bmp", "opaque.png -colors 16 -compress none bmp3:"],
    ["rle.bmp", "opaque.png +dither -colors 100 -compress RLE bmp3:"],
    ["565.bmp", "opaque.png -define bmp:subtype=RGB565 ", 4],
    ["24.bmp", "opaque.png bmp3:"],
    ["os2.bmp", "opaque.png -colors 200 bmp2:"],
    ["alpha.bmp", "soft.png "],
    ["holed.gif", "holed.png "],
    ["interlaced.gif", "opaque.png -interlace GIF "],
    ["baseline.jpg", "opaque.png -quality 95 ", 4],
    ["progressive.jpg", "opaque.png -quality 95 -interlace JPEG ", 4],
    ["grey.jpg", "opaque.png -colorspace Gray ", 2],
    ["cmyk.jpg", "opaque.png -colorspace CMYK -quality 95 ", 6],
  ])("%s keeps its colours and transparency", async (name, recipe, tolerance = 0) => {
    convert(recipe + name);
    writeFiles(folder, { "out.ico": await makeIcon(at(name), { sizes: [37] }) });
    expect(difference(pixels("out.ico"), pixels(name))).toBeLessThanOrEqual(tolerance);
  });

  test("a GIF that fills the code table is read", async () => {
    convert("-seed 1 -size 200x200 xc: +noise Random noise.gif");
    expect(
      difference(pixels((await makeTransparent(at("noise.gif"), { color: 0x123456 })).png), pixels("noise.gif")),
    ).toBe(0);
  });

  test.each([2, 3, 4, 5, 6, 7, 8])("a JPEG with the orientation %i is turned upright", async (orientation) => {
    const jpeg = execFileSync("convert", [at("opaque.png"), "-crop", "30x20+0+0", "-quality", "95", "jpg:-"]);
    const exif = `ffe10022457869660000 4d4d002a00000008 0001 0112 0003 00000001 000${orientation}0000 00000000`;
    writeFiles(folder, {
      "turned.jpg": Buffer.concat([
        jpeg.subarray(0, 2),
        Buffer.from(exif.replaceAll(" ", ""), "hex"),
        jpeg.subarray(2),
      ]),
    });
    const { png } = await makeTransparent(at("turned.jpg"), { color: 0x00ff00 });
    expect(difference(pixels(png), pixels("turned.jpg"))).toBeLessThanOrEqual(4);
  });

  test("an oblong picture is padded, and the 256 entry is an RGBA PNG with sizes of 0", async () => {
    convert("-size 300x200 xc:#ff8000 oblong.png");
    expect(evemaker(folder, ["icon", "make", "oblong.png", "-o", "oblong.ico"]).status).toBe(0);
    expect(
      tool(folder, "icotool", "-l", "oblong.ico")
        .match(/(?<=--width=)\d+/g)
        .join(),
    ).toBe("16,24,32,48,64,128,256");
    const icon = read("oblong.ico");
    const entry = icon.subarray(6 + 6 * 16);
    const png = icon.subarray(entry.readUInt32LE(12));
    expect([entry[0], entry[1], entry[6], png.toString("latin1", 1, 4), png[24], png[25]]).toEqual([
      0,
      0,
      32,
      "PNG",
      8,
      6,
    ]);
    convert("-size 256x171 xc:#ff8000 -background none -extent 256x256+0-42 padded.png");
    expect(difference(icotoolImages("oblong.ico")[6], pixels("padded.png"))).toBe(0);
    expect((await extractIcons(icon, { size: 256 })).images).toMatchObject([{ width: 256, height: 256 }]);
  });

  test("scaling down averages areas as ImageMagick does, with no fringe from invisible pixels", async () => {
    convert("holed.png -scale 16x16 scaled.png");
    writeFiles(folder, { "out.ico": await makeIcon(at("holed.png"), { sizes: [16] }) });
    expect(difference(pixels("out.ico"), pixels("scaled.png"))).toBeLessThanOrEqual(2);
  });

  test("several images are each kept pixel for pixel, and one too large is refused by its size", async () => {
    convert("soft.png -resize 16x16 small.png");
    writeFiles(folder, { "out.ico": await makeIcon([at("soft.png"), read("small.png")]) });
    expect(icotoolImages("out.ico")).toEqual([pixels("small.png"), pixels("soft.png")]);
    convert("-size 300x200 xc:red large.png");
    await expect(makeIcon([at("soft.png"), at("large.png")])).rejects.toThrow("300×200");
  });

  test.each(DEPTHS)("an icon of %i bits gives back the picture that icotool made it from", async (bits, picture) => {
    const [{ png, bitDepth }] = (await extractIcons(at(`d${bits}.ico`))).images;
    expect([bitDepth, difference(pixels(png), pixels(picture))]).toEqual([bits, 0]);
  });

  test("bitmap and PNG entries are extracted as icotool does", () => expectSameAsIcotool(at("mixed.ico"), "mixed.ico"));

  test("careless header fields do not matter", async () => {
    const icon = read("d8.ico");
    icon.fill(0, 6, 18); // The directory's sizes, depth and length.
    icon.writeUInt16LE(0, 22 + 12); // Planes.
    icon.writeUInt32LE(12345, 22 + 20); // The size of the pixels.
    await expectSameAsIcotool(icon, "d8.ico");
  });

  test("a 32-bit image without alpha takes its mask", async () => {
    tool(folder, "icotool", "-c", "-o", "masked.ico", "--bit-depth=32", "holed.png");
    const icon = read("masked.ico");
    for (let pixel = 0; pixel < 37 * 37; pixel++) icon[22 + 40 + 4 * pixel + 3] = 0;
    expect(difference(pixels((await extractIcons(icon)).images[0].png), pixels("holed.png"))).toBe(0);
  });

  test("an executable's icons are extracted as wrestool does, under safe names", async () => {
    writeFiles(folder, { "app.exe": executableWith(read("mixed.ico")) });
    tool(folder, "wrestool", "-x", "-t14", "-o", "wrested.ico", "app.exe");
    await expectSameAsIcotool(at("app.exe"), "wrested.ico");
    evemaker(folder, ["icon", "extract", "app.exe", "-o", "from-exe"]);
    expect(readdirSync(at("from-exe"))).toEqual(
      ["32bit-2", "32bit", "4bit"].map((end) => `app-___MAIN-37x37-${end}.png`),
    );
  });

  test.each([
    ["--color", "00FF00"],
    ["--at", "3,2"],
  ])("transparent %s %s clears that colour", (...choice) => {
    convert("opaque.png -fill lime -draw rectangle\t1,1,5,5 -draw point\t30,30 bmp3:keyed.bmp");
    convert("keyed.bmp -transparent lime cleared.png");
    expect(evemaker(folder, ["icon", "transparent", "keyed.bmp", "-o", "ours.png", ...choice]).status).toBe(0);
    expect(difference(pixels("ours.png"), pixels("cleared.png"))).toBe(0);
  });

  describe.each(["png", "bmp", "gif", "jpg", "ico"])("a %s", (format) => {
    beforeAll(() => convert(`holed.png -resize 12x12 sample.${format}`));

    test("that is cut short is refused", async () => {
      const whole = read(`sample.${format}`);
      await expect(makeIcon(whole.subarray(0, whole.length * 0.8))).rejects.toMatchObject({ code: "bad-image" });
    });

    test("that is damaged gives only EveMakerErrors", () =>
      survivesDamage(read(`sample.${format}`), (bytes) => makeIcon(bytes, { sizes: [2] }), 60));

    test("past the limit on pixels is refused by its header", async () => {
      const bytes = read(`sample.${format}`);
      const sizes = {
        png: [18, 22],
        bmp: [18, 22],
        gif: [6, 8],
        ico: [26, 30],
        jpg: [5, 7].map((n) => bytes.indexOf("ffc0", "hex") + n),
      };
      for (const offset of sizes[format]) bytes.fill(0x40, offset, offset + 2);
      await expect(makeIcon(bytes)).rejects.toMatchObject({ code: "image-too-large" });
    });
  });

  test("a damaged executable gives only EveMakerErrors", () =>
    survivesDamage(executableWith(read("d1.ico")), extractIcons));

  const { EVE_APPS: apps } = process.env;
  test
    .skipIf(!apps)
    .each([
      "cachewolf/programs/EveMaker.ico",
      "cachewolf/programs/resources/eve.ico",
      "cachewolf/resources/CacheWolf.ico",
      "vdsl-tester/icons/icon.ico",
    ])("the real %s is extracted as icotool does (needs EVE_APPS)", (name) =>
    expectSameAsIcotool(join(apps, name), join(apps, name)),
  );
});

test("other kinds of file, a point outside and a size that is not there get a clear error", async () => {
  const png = join(goldenFolder, "splash/splash.png");
  await expect(makeIcon(Buffer.from("<svg/>"))).rejects.toMatchObject({ code: "not-an-image" });
  await expect(extractIcons(png)).rejects.toMatchObject({ code: "not-an-icon", file: png });
  await expect(makeTransparent(png, { at: { x: 8, y: 0 } })).rejects.toThrow("outside this 8×4 image");
  await expect(extractIcons(await makeIcon(png), { size: 20 })).rejects.toMatchObject({
    hint: "The sizes are 16, 24, 32, 48.",
  });
});
