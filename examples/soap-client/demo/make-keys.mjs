// Makes a key store for the server and one for the client. Each holds its own key and the other's certificate.

import { execFileSync } from "node:child_process";
import { mkdirSync, rmSync } from "node:fs";

const keytool = (side, words, input) =>
  execFileSync("keytool", ["-keystore", `build/${side}.p12`, "-storepass", "changeit", ...words.split(" ")], {
    input,
    stdio: "pipe",
  });

mkdirSync("build", { recursive: true });
for (const side of ["server", "client"]) {
  rmSync(`build/${side}.p12`, { force: true });
  keytool(side, `-genkeypair -alias ${side} -keyalg EC -dname CN=${side} -ext san=dns:localhost -validity 3650`);
}
for (const [side, other] of [
  ["server", "client"],
  ["client", "server"],
]) {
  keytool(side, `-importcert -noprompt -alias ${other}`, keytool(other, `-exportcert -alias ${other}`));
}
