import type { Address } from "../host/foreign.ts";
import { JavaError } from "../model/java-error.ts";
import type { RuntimeClass } from "../model/runtime-class.ts";
import { andThen } from "../runtime/threads/frames.ts";
import type { FunctionTable, JniEnvironment } from "./environment.ts";
import { HandleKind } from "./handles.ts";

const JNI_VERSION_10 = 0xa0000;
const STATUS_OF_ABORT = 134;

/** The JNI functions on classes, references, exceptions and monitors, by their index in the table. */
export function objectFunctions(env: JniEnvironment, javaVm: () => Address): FunctionTable {
  const { handles, runtime } = env;
  const classHandle = (type: RuntimeClass | undefined): Address => handles.create(type && runtime.mirrorOf(type));
  const findClass = (name: Address): Address => {
    const { loader } = env;
    const load = (): RuntimeClass => loader.load(env.readText(name));
    const found = env.complete(() =>
      runtime.calls.withClasses(load, (type) => andThen(runtime.initializer.initialize(type), () => type)),
    );
    return classHandle(found as RuntimeClass);
  };
  const getSuperclass = (type: Address): Address =>
    classHandle(env.classAt(type).isInterface ? undefined : env.classAt(type).superclass);
  const isAssignableFrom = (from: Address, to: Address): number =>
    Number(env.classAt(to).isAssignableFrom(env.classAt(from)));
  const throwObject = (exception: Address): never => {
    throw handles.get(exception);
  };
  const throwNew = (handle: Address, message: Address): never => {
    const type = env.classAt(handle);
    const construct = type.declaredMethod("<init>", "(Ljava/lang/String;)V");
    if (!construct) throw new JavaError("java/lang/NoSuchMethodError", `${type.javaName}.<init>(String)`);
    const made = env.complete(() => runtime.calls.allocatorOf(type).call());
    env.complete(() =>
      runtime.engine.invoke(construct, [made, message === 0 ? null : runtime.strings.from(env.readText(message))]),
    );
    throw made;
  };
  const exceptionClear = (): void => {
    env.pendingException = null;
  };
  const exceptionDescribe = (): void => {
    const exception = env.pendingException;
    exceptionClear();
    const print = runtime.calls.libraryMethod("java/lang/Throwable", "printStackTrace", "()V");
    if (exception) env.complete(() => runtime.calls.invokeVirtual(print, [exception]));
  };
  const fatalError = (message: Address): void => {
    runtime.host.stderr(`FATAL ERROR in native method: ${env.readText(message)}\n`);
    runtime.lifetime.halt(STATUS_OF_ABORT);
  };
  const popLocalFrame = (kept: Address): Address => {
    const object = handles.get(kept);
    handles.closeFrames();
    return handles.create(object);
  };
  const newReference = (kind: HandleKind) => (handle: Address) => handles.create(handles.get(handle), kind);
  const deleteReference = (handle: Address): void => handles.delete(handle);
  const isInstanceOf = (handle: Address, type: Address): number =>
    Number(handles.get(handle) === null || runtime.checks.isInstance(handles.get(handle), env.classAt(type)));
  const succeed = (): number => 0;
  return {
    4: ["I", () => JNI_VERSION_10],
    6: ["PP", findClass],
    10: ["PP", getSuperclass],
    11: ["ZPP", isAssignableFrom],
    13: ["IP", throwObject],
    14: ["IPP", throwNew],
    15: ["P", () => handles.create(env.pendingException)],
    16: ["V", exceptionDescribe],
    17: ["V", exceptionClear],
    18: ["VP", fatalError],
    19: ["II", () => void handles.openFrame()],
    20: ["PP", popLocalFrame],
    21: ["PP", newReference(HandleKind.global)],
    22: ["VP", deleteReference],
    23: ["VP", deleteReference],
    24: ["ZPP", (a: Address, b: Address) => Number(handles.get(a) === handles.get(b))],
    25: ["PP", newReference(HandleKind.local)],
    // EnsureLocalCapacity: there is no limit.
    26: ["II", succeed],
    31: ["PP", (handle: Address) => classHandle(runtime.arrays.typeOf(handles.get(handle)))],
    32: ["ZPP", isInstanceOf],
    217: ["IP", (handle: Address) => void env.complete(() => runtime.monitors.enter(handles.get(handle)))],
    218: ["IP", (handle: Address) => runtime.monitors.exit(handles.get(handle))],
    219: ["IP", (out: Address) => env.writePointer(out, javaVm())],
    226: ["PP", newReference(HandleKind.weak)],
    227: ["VP", deleteReference],
    228: ["Z", () => Number(env.pendingException !== null)],
    232: ["IP", (handle: Address) => handle % 4],
  };
}
