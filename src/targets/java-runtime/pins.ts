/** What is fetched where no other JDK serves. */
export const PINNED_JDK = { release: 21, version: "21.0.10", build: 7 };

/** Of Eclipse Temurin's archives, by the part of their names that tells the platform. */
export const TEMURIN_HASHES: Record<string, string | undefined> = {
  aarch64_linux: "357fee29fb0d5c079f6730db98b28942df13a6eed426f6c61cd4ad703ab27b9a",
  aarch64_mac: "01ca390455216ca27bdddf8cfad51aaedb4f90e1e23aad9bfd9e90caaa2c5f1b",
  aarch64_windows: "0e1f016cd74c05ab4fe2b2a839f6439e3dc516c9bb201bfb75d12b3fb2a63334",
  x64_linux: "ea3b9bd464d6dd253e9a7accf59f7ccd2a36e4aa69640b7251e3370caef896a4",
  x64_mac: "7484d5d4cdb02fc17a842ab86ddac2524a0365066659c46b2e258c64152379cd",
  x64_windows: "08cae782814f027f8b159d6b68823f0f87422eb475c1a0ea1abc7a4357aaf11f",
};
