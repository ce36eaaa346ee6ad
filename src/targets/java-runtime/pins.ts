// What is fetched where no other JDK serves.

/** From conda-forge: for building evemaker, and for Windows, where it gives the smallest runtime. */
export const CONDA_JDK = { release: 17, version: "17.0.18" };

export interface TemurinRelease {
  release: number;
  version: string;
  build: number;
  /** Of its archives, by the part of their names that tells the platform. */
  hashes: Record<string, string | undefined>;
}

/** The oldest first. */
export const TEMURIN_RELEASES: readonly TemurinRelease[] = [
  {
    release: 21,
    version: "21.0.10",
    build: 7,
    hashes: {
      aarch64_linux: "357fee29fb0d5c079f6730db98b28942df13a6eed426f6c61cd4ad703ab27b9a",
      aarch64_mac: "01ca390455216ca27bdddf8cfad51aaedb4f90e1e23aad9bfd9e90caaa2c5f1b",
      aarch64_windows: "0e1f016cd74c05ab4fe2b2a839f6439e3dc516c9bb201bfb75d12b3fb2a63334",
      x64_linux: "ea3b9bd464d6dd253e9a7accf59f7ccd2a36e4aa69640b7251e3370caef896a4",
      x64_mac: "7484d5d4cdb02fc17a842ab86ddac2524a0365066659c46b2e258c64152379cd",
      x64_windows: "08cae782814f027f8b159d6b68823f0f87422eb475c1a0ea1abc7a4357aaf11f",
    },
  },
  {
    release: 25,
    version: "25.0.2",
    build: 10,
    hashes: {
      aarch64_linux: "a9d73e711d967dc44896d4f430f73a68fd33590dabc29a7f2fb9f593425b854c",
      aarch64_mac: "74ff6e892924a49767c35eb61251b1969c03213819d51065d9b8f9e0238c4f97",
      x64_linux: "987387933b64b9833846dee373b640440d3e1fd48a04804ec01a6dbf718e8ab8",
      x64_mac: "7caddeb2d1d06a21487fdf55198349f122ba7b24bfc613b8923a42a133a92dc5",
      x64_windows: "06ac5f5444a1269dd11d11cbb7ab6ebaecedc60dc1caca82cdb56f29100b7b8c",
    },
  },
];
