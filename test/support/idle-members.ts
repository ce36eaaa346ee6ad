import { readFileSync } from "node:fs";
import { readCode } from "../../src/classfile/attributes.ts";
import { Access, parseClassFile } from "../../src/classfile/class-file.ts";
import { decodeInstructions } from "../../src/classfile/instructions.ts";
import { Op } from "../../src/classfile/opcodes.ts";
import { readEve } from "../../src/eveformat/reader.ts";

const CALLS = [Op.invokevirtual, Op.invokeinterface, Op.invokespecial];
/** A body that only returns, perhaps a constant or an argument. */
const LONGEST_EMPTY_BODY = 2;

/**
 * The public and protected members of `eve.*` in a class library that the library itself ignores, as
 * `class<TAB>name`. These are fields that it never reads, and empty methods that it never calls.
 */
export function idleMembers(libraryPath) {
  const classes = new Map(
    readEve(readFileSync(libraryPath))
      .filter(({ name }) => /^eve(maker)?\/.*\.class$/.test(name))
      .map(({ name, data }) => [name.slice(0, -".class".length), parseClassFile(data, name)]),
  );
  const lineOf = (name) => {
    const type = classes.get(name);
    return type ? [type, ...[type.superName, ...type.interfaceNames].flatMap(lineOf)] : [];
  };
  const instructionsOf = (type, method) => {
    const code = readCode(type, method);
    return code ? decodeInstructions(code.bytecode, type.file) : [];
  };

  const usedFields = new Set();
  const callsByName = new Map();
  for (const type of classes.values()) {
    for (const method of type.methods) {
      for (const { op, operand } of instructionsOf(type, method)) {
        const isRead = op === Op.getfield || op === Op.getstatic;
        if (!isRead && !CALLS.includes(op)) continue;
        const { owner: className, name, descriptor } = type.pool.memberRef(operand);
        if (CALLS.includes(op)) {
          const isToSuper = op === Op.invokespecial && name === method.name;
          if (!isToSuper)
            callsByName.set(name + descriptor, [...(callsByName.get(name + descriptor) ?? []), className]);
          continue;
        }
        const owner = lineOf(className).find(({ fields }) => fields.some((field) => field.name === name));
        usedFields.add(`${owner?.name}.${name}`);
      }
    }
  }

  const isOffered = ({ accessFlags }) =>
    (accessFlags & (Access.public | Access.protected)) !== 0 && (accessFlags & (Access.final | Access.synthetic)) === 0;
  const areRelated = (type, name) =>
    !classes.has(name) || lineOf(name).includes(type) || lineOf(type.name).includes(classes.get(name));
  const isIdleHook = (type, method) =>
    (method.accessFlags & (Access.static | Access.abstract | Access.native)) === 0 &&
    instructionsOf(type, method).length <= LONGEST_EMPTY_BODY &&
    !(callsByName.get(method.name + method.descriptor) ?? []).some((name) => areRelated(type, name));
  return [...classes.values()]
    .filter((type) => type.name.startsWith("eve/") && type.accessFlags & Access.public)
    .flatMap((type) =>
      [
        ...type.fields.filter((field) => isOffered(field) && !usedFields.has(`${type.name}.${field.name}`)),
        ...type.methods.filter((method) => isOffered(method) && isIdleHook(type, method)),
      ].map(({ name }) => `${type.name}\t${name}`),
    );
}
