// The source of a method's functions.

import { Access } from "../../classfile/class-file.ts";
import type { RuntimeMethod } from "../model/members.ts";
import { argumentPositions, methodTypeOf } from "../model/method-type.ts";
import { CodeUnit, MAY_EVALUATE } from "../runtime/code-unit.ts";
import { Emitter, type MethodContext } from "./emitter.ts";
import { countingReentries, depthCheck, monitorCheck } from "./entry-checks.ts";
import { declarations, type FunctionBody, writeBody } from "./function-writer.ts";
import { layOut, layOutResumption } from "./layout.ts";
import { Need } from "./needs.ts";
import { Resume, type Site } from "./sites.ts";

const LONGEST_TWINNED_BYTES = 64;

/** Its source is an expression that gives the function. */
export interface Script extends FunctionBody {
  out: Emitter;
}

export function writeEntry(context: MethodContext): Script {
  const { method } = context;
  const isSynchronized = (method.accessFlags & Access.synchronized) !== 0 && method.name !== "<clinit>";
  const out = new Emitter(context, labelOf(method), isSynchronized);
  const { source, pcByLine } = writeBody(out, layOut(context.body.graph.blocks[0]), 0, false);
  // A `double` takes two locals, and uses the first.
  const parameters = argumentPositions(methodTypeOf(method.descriptor), !method.isStatic).map((local) => `l${local}`);
  const otherLocals = localNames(context).filter((name) => !parameters.includes(name));
  const body = isSynchronized ? monitorCheck(out, parameters) + source : source;
  const statements =
    declarations(out, otherLocals, []) +
    (out.recurses ? depthCheck(out, parameters) : "") +
    (isReentered(out) ? countingReentries(out, parameters, body) : body);
  if (out.recurses) parameters.push("depth=0");
  const script = { out, pcByLine, source: `(function ${out.self}(${parameters}){${statements}})` };
  const isSmall = context.body.code.bytecode.length <= LONGEST_TWINNED_BYTES;
  return isSmall && MAY_EVALUATE && source.includes(`${out.self}(`) ? withTwin(script) : script;
}

/** The engine does not inline a function into itself, but does two that call each other. */
function withTwin({ out, source, pcByLine }: Script): Script {
  const [call, twinsCall] = [`${out.self}(`, `${out.self}$(`];
  const rest = source.slice(source.indexOf(call) + call.length, -1);
  return {
    out,
    pcByLine: [...pcByLine, ...pcByLine.slice(1)],
    source: `(function(){function ${call}${rest.replaceAll(call, twinsCall)}\nfunction ${twinsCall}${rest}return ${out.self}})()`,
  };
}

export function writeContinuation(context: MethodContext, { pc, resume, height }: Site): Script {
  const { body, method } = context;
  const index = body.indexAt(pc);
  const within = body.graph.blockContaining(index);
  const rest = { ...within, start: resume === Resume.again ? index : index + 1 };
  const layout = layOutResumption(layOut(body.graph.blocks[0]), within, rest);
  const out = new Emitter(context, "self", false);
  const stack = Array.from({ length: height }, (_, slot) => `s${slot}`);
  const results = resultValues(out, resume);
  out.index = index;
  const { source, pcByLine } = writeBody(out, layout, height + results.length, true);
  const statements = [
    declarations(out, localNames(context), out.recurses ? ["depth=0", `self=${out.need(Need.ownCode)}`] : []),
    ...[...context.localsLiveAt(index).map((local) => `l${local}`), ...stack].map(
      (name, at) => `${name}=saved[${at}];`,
    ),
    ...results.map((value, at) => `s${height + at}=${value};`),
    source,
  ];
  return { out, pcByLine, source: `(function ${labelOf(method)}(saved,result,exception){${statements.join("")}})` };
}

function labelOf({ owner, name }: RuntimeMethod): string {
  return CodeUnit.label(`${owner.name}_${name}`);
}

function localNames({ body }: MethodContext): string[] {
  return Array.from({ length: body.code.maxLocals }, (_, index) => `l${index}`);
}

/** Whether the method is recursing by way of others. The library's recursion is shallow, and its speed matters more. */
function isReentered({ recurses, owner, runtime, context }: Emitter): boolean {
  if (recurses || owner.loader === runtime.boot) return false;
  return runtime.engine.interpretedCalls().some(({ body }) => body === context.body);
}

/** An expression for each slot of the result that a continuation is given. */
function resultValues(out: Emitter, resume: Resume): string[] {
  if (resume === Resume.afterLong) return ["result", out.resultHigh];
  if (resume === Resume.afterDouble) return ["result", "0"];
  return resume === Resume.afterSingle ? ["result"] : [];
}
