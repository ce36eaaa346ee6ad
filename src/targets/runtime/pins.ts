import { createHash } from "node:crypto";
import { fetchFailed } from "../fetching.ts";

/** What is fetched where no other runtime serves. */
export const NODE_RELEASE = "22.22.2";

/** From that release's SHASUMS256.txt. A list that came with the download would prove nothing against its server. */
export const NODE_HASHES: Record<string, string | undefined> = {
  [`node-v${NODE_RELEASE}-linux-arm64.tar.gz`]: "b2f3a96f31486bfc365192ad65ced14833ad2a3c2e1bcefec4846902f264fa28",
  [`node-v${NODE_RELEASE}-linux-x64.tar.gz`]: "978978a635eef872fa68beae09f0aad0bbbae6757e444da80b570964a97e62a3",
  [`node-v${NODE_RELEASE}-win-x64.zip`]: "7c93e9d92bf68c07182b471aa187e35ee6cd08ef0f24ab060dfff605fcc1c57c",
  "win-x64/node.exe": "ae1a50511be58e987483fdbc12125407443926d2d394669ade2352776e920dd3",
};

/** `name` is the file's in the release, and `origin` says where these bytes came from. */
export function checkPinned(bytes: Buffer, name: string, origin: string): Buffer {
  if (createHash("sha256").update(bytes).digest("hex") === NODE_HASHES[name]) return bytes;
  throw fetchFailed(`${origin} does not match its checksum: it is not the file that Node ${NODE_RELEASE} released.`);
}
