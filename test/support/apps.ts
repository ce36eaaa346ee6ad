// For the targets that have a Java runtime, and for packages.

import { readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { installedJdks } from "../../src/jdk/installation.ts";
import { javac, tool, workspace } from "./workspace.ts";

export const [installedJdk] = installedJdks();

/** Would end a quoted text, start a variable or open a tag, in one script or another. */
export const AWKWARD = `R&D's "<b>" $HOME \${NSISDIR} $(id) \`id\` %PATH% ; # \\ é 日本`;

/** The installed JDK, claiming to be another. Its programs still run here. */
export function relabelledJdk(facts) {
  const { home } = installedJdk;
  const release = readFileSync(join(home, "release"), "utf8").replace(/^(\w+)=.*/gm, (line, name) =>
    facts[name] ? `${name}="${facts[name]}"` : line,
  );
  const folder = workspace({ release });
  for (const name of readdirSync(home)) if (name !== "release") symlinkSync(join(home, name), join(folder, name));
  return folder;
}

/** A project whose class `A` has these statements as its `main`. */
export function projectRunning(statements, settings = {}, files = {}) {
  const source = `public class A { public static void main(String[] args) throws Exception { ${statements} } }`;
  const sources = [{ path: javac({ "A.java": source }) }];
  return workspace({ "evemaker.json": { name: "A", startingClass: "A", sources, ...settings }, ...files });
}

export const SWING_WINDOW = `javax.swing.SwingUtilities.invokeLater(() -> {
  javax.swing.JFrame frame = new javax.swing.JFrame("Swing here");
  frame.add(new javax.swing.JButton("A button"));
  frame.setSize(300, 200);
  frame.setVisible(true);
});`;

/** Makes a key in the folder, and returns the command that signs with it. */
export function signingCommand(folder) {
  const subject = ["-subj", "/CN=Test", "-keyout", "key.pem", "-out", "cert.pem"];
  tool(folder, "openssl", "req", "-x509", "-newkey", "rsa:2048", "-nodes", ...subject);
  return ["osslsigncode", "sign", "-certs", "cert.pem", "-key", "key.pem", "-in", "$FILE", "-out", "$OUTPUT"];
}
