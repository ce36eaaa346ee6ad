import { readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { test } from "vitest";
import { EVERY_TIER, expectSameAsJava } from "../support/java.ts";
import { javac, repository } from "../support/workspace.ts";

const library = (hidden, guarded, local) => ({
  "lib/Tools.java": `package lib;
    public class Tools {
      ${hidden} static int count;
      ${hidden} int size() { return 1; }
      ${hidden} Tools(int unused) {}
      public Tools() {}
      enum Secret { ONE }
      public static int secrets() { return Secret.values().length; }
      ${guarded} static String shared() { return "shared"; }
      ${local} long total;
    }`,
  "lib/Inside.java": `package lib; ${local} class Inside { public static void run() {} }`,
});

const USER = `
  import lib.*;
  public class User {
    private static int secret = 7;
    static class Heir extends Tools {
      static String inherit() { return shared() + secret; }
    }
    static void attempt(java.util.concurrent.Callable<Object> action) throws Exception {
      try {
        System.out.println(action.call());
      } catch (IllegalAccessError e) {
        System.out.println(e);
      }
    }
    public static void main(String[] args) throws Exception {
      attempt(() -> Tools.count);
      attempt(() -> new Tools().size());
      attempt(() -> new Tools(1));
      attempt(() -> Tools.shared());
      attempt(() -> new Tools().total = 1);
      attempt(() -> new Inside());
      attempt(() -> { Inside.run(); return null; });
      attempt(() -> Heir.inherit());
      attempt(() -> Tools.secrets());
    }
  }`;

test("members that have become less visible since a class was compiled are refused", async () => {
  const compiled = javac({ ...library("public", "public", "public"), "User.java": USER });
  const narrowed = javac(library("private", "protected", ""));
  await expectSameAsJava(narrowed + delimiter + compiled, "User", EVERY_TIER);
}, 60_000);

test("a NullPointerException names the variables of a class compiled with -g", async () => {
  const source = readFileSync(join(repository, "test/programs/vm/NullMessages.java"));
  await expectSameAsJava(javac({ "NullMessages.java": source }, "-g"), "NullMessages");
}, 60_000);
