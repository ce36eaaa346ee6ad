// Which functions give the natives of which class.

import { deviceNatives } from "./eve-fx/devices.ts";
import { screenNatives } from "./eve-fx/screen.ts";
import { desktopNatives } from "./java-desktop/host.ts";
import { consoleNatives, descriptorNatives } from "./java-io/descriptors.ts";
import { fileNatives } from "./java-io/files.ts";
import { textNatives } from "./java-io/text.ts";
import { watchNatives } from "./java-io/watches.ts";
import { arrayCopyNatives } from "./java-lang/array-copy.ts";
import { classPlaceNatives } from "./java-lang/class-places.ts";
import { classLoaderNatives, classLoadingNatives, classNatives, definingNatives } from "./java-lang/classes.ts";
import { handleCodeNatives } from "./java-lang/handle-code.ts";
import { figureNatives } from "./java-lang/management.ts";
import { memberNameNatives, metadataNatives } from "./java-lang/metadata.ts";
import { numberNatives } from "./java-lang/numbers.ts";
import { monitorNatives, objectNatives } from "./java-lang/object.ts";
import { processNatives } from "./java-lang/processes.ts";
import { proxyNatives } from "./java-lang/proxy.ts";
import {
  referenceNatives,
  referenceQueueNatives,
  softReferenceNatives,
  weakTableNatives,
} from "./java-lang/references.ts";
import { arrayNatives, memberNatives } from "./java-lang/reflection.ts";
import { callStackNatives, nullPointerNatives, throwableNatives } from "./java-lang/stack-traces.ts";
import { stringNatives } from "./java-lang/string.ts";
import { stringBuilderNatives } from "./java-lang/string-builder.ts";
import { clockNatives, rawRuntimeNatives, runtimeNatives, shutdownNatives, systemNatives } from "./java-lang/system.ts";
import { parkingNatives, threadNatives } from "./java-lang/thread.ts";
import { unicodeNatives } from "./java-lang/unicode.ts";
import { bigIntegerNatives } from "./java-math/big-integer.ts";
import { networkNatives } from "./java-net/network.ts";
import { pollerNatives } from "./java-net/poller.ts";
import { cryptographyNatives } from "./java-security/cryptography.ts";
import { sortNatives } from "./java-util/arrays.ts";
import { dateTextNatives } from "./java-util/date-texts.ts";
import { localeNatives } from "./java-util/locale-data.ts";
import { timeZoneNatives } from "./java-util/time-zones.ts";
import { zlibNatives } from "./java-util/zlib.ts";
import { directBufferNatives } from "./jdk-internal/raw-memory.ts";
import { unsafeNatives } from "./jdk-internal/unsafe.ts";
import type { NativeTables } from "./native.ts";

/** Raw, and they never unwind, so a call to one costs no more than the function. */
export const leafNatives: NativeTables = {
  "evemaker/internal/WeakTable": weakTableNatives,
  "java/lang/AbstractStringBuilder": stringBuilderNatives,
  "java/lang/Object": objectNatives,
  "java/lang/String": stringNatives,
  "java/lang/System": (runtime) => ({ ...arrayCopyNatives(runtime), ...clockNatives() }),
  "java/lang/ref/Reference": referenceNatives,
  "java/lang/ref/SoftReference": softReferenceNatives,
  "java/lang/reflect/Array": arrayNatives,
};

/** These take slots as compiled code does, and may unwind. */
export const rawNatives: NativeTables = {
  "evemaker/internal/concurrent/Parking": parkingNatives,
  "evemaker/internal/reflect/Members": memberNatives,
  "java/lang/Class": classLoadingNatives,
  "java/lang/ClassLoader": definingNatives,
  "java/lang/Object": monitorNatives,
  "java/lang/Runtime": rawRuntimeNatives,
  "java/lang/Thread": threadNatives,
  "java/lang/Throwable": throwableNatives,
  "java/lang/invoke/HandleCode": handleCodeNatives,
  "jdk/internal/misc/Unsafe": unsafeNatives,
};

/** The usual kind, whose arguments and result are converted as `Native` describes. */
export const adaptedNatives: NativeTables = {
  "evemaker/internal/management/Figures": figureNatives,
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
  "java/nio/DirectByteBuffer": directBufferNatives,
  "java/io/Console": ({ host }) => consoleNatives(host),
  "java/io/FileDescriptor": descriptorNatives,
  "sun/nio/fs/HostWatchService": ({ files }) => watchNatives(files),
  "evemaker/internal/host/HostFiles": ({ files }) => fileNatives(files),
  "evemaker/internal/host/HostNetwork": networkNatives,
  "evemaker/internal/host/HostPoller": pollerNatives,
  "evemaker/internal/host/HostProcess": ({ host }) => processNatives(host),
  "evemaker/internal/charset/Text": textNatives,
  "java/util/zip/ZlibStream": zlibNatives,
  "evemaker/internal/host/HostCrypto": ({ host }) => cryptographyNatives(host),
  ...bigIntegerNatives,
  ...dateTextNatives,
  ...desktopNatives,
  ...deviceNatives,
  ...localeNatives,
  ...numberNatives,
  ...screenNatives,
  ...sortNatives,
  ...timeZoneNatives,
  ...unicodeNatives,
};
