import type { Vm } from "../../vm.ts";
import type { NativeTables } from "../native.ts";
import { arrayCopyNatives } from "./array-copy.ts";
import { classPlaceNatives } from "./class-places.ts";
import { classLoaderNatives, classLoadingNatives, classNatives, definingNatives } from "./classes.ts";
import { memberNameNatives, metadataNatives } from "./metadata.ts";
import { monitorNatives, objectNatives } from "./object.ts";
import { proxyNatives } from "./proxy.ts";
import { referenceNatives, referenceQueueNatives } from "./references.ts";
import { arrayNatives, memberNatives } from "./reflection.ts";
import { callStackNatives, nullPointerNatives, throwableNatives } from "./stack-traces.ts";
import { stringNatives } from "./string.ts";
import { stringBuilderNatives } from "./string-builder.ts";
import { clockNatives, rawRuntimeNatives, runtimeNatives, shutdownNatives, systemNatives } from "./system.ts";
import { threadNatives } from "./thread.ts";

export const leafNatives: NativeTables<Vm> = {
  "java/lang/AbstractStringBuilder": stringBuilderNatives,
  "java/lang/Object": objectNatives,
  "java/lang/String": stringNatives,
  "java/lang/System": (vm) => ({ ...arrayCopyNatives(vm), ...clockNatives() }),
  "java/lang/ref/Reference": referenceNatives,
  "java/lang/reflect/Array": arrayNatives,
};

export const rawNatives: NativeTables<Vm> = {
  "evemaker/internal/reflect/Members": memberNatives,
  "java/lang/Class": classLoadingNatives,
  "java/lang/ClassLoader": definingNatives,
  "java/lang/Object": monitorNatives,
  "java/lang/Runtime": rawRuntimeNatives,
  "java/lang/Thread": threadNatives,
  "java/lang/Throwable": throwableNatives,
};

export const adaptedLangNatives: NativeTables<Vm> = {
  "evemaker/internal/reflect/CallStack": callStackNatives,
  "evemaker/internal/host/ClassPlaces": classPlaceNatives,
  "evemaker/internal/reflect/Metadata": metadataNatives,
  "evemaker/support/MemberNames": memberNameNatives,
  "java/lang/Class": classNatives,
  "java/lang/ClassLoader": classLoaderNatives,
  "java/lang/NullPointerException": nullPointerNatives,
  "java/lang/Runtime": runtimeNatives,
  "java/lang/Shutdown": shutdownNatives,
  "java/lang/System": systemNatives,
  "java/lang/ref/ReferenceQueue": referenceQueueNatives,
  "java/lang/reflect/Proxy": proxyNatives,
};
