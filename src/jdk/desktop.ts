// The part of `java.desktop` that runs on our toolkit, in `classlib/desktop/`.

const under = (folder: string, starts: string): string[] => starts.split(" ").map((start) => `${folder}/${start}`);

const PUBLIC_PACKAGES = [
  ...under("java", "applet/ awt/"),
  ...under("javax", "accessibility/ imageio/ print/ sound/ swing/"),
];

const TOOLKIT_PACKAGES = [
  ...PUBLIC_PACKAGES,
  ...under("com/sun", "accessibility/ imageio/ java/swing/ media/ swing/"),
  ...under("evemaker", "applet/ desktop/"),
  ...under("sun", "awt/ datatransfer/ font/ java2d/ print/ swing/"),
];

/** Programs with no screen load these, and run none of their code. */
const ONLY_NAMED = [
  // XMLEncoder asks of every bean whether it is a Component, and the Introspector looks for the annotation.
  "java/awt/Component",
  "java/awt/MenuContainer",
  "java/awt/image/ImageObserver",
  "javax/swing/SwingContainer",
  // Libraries such as FreeMarker implement it.
  "javax/swing/tree/TreeNode",
];

/** Finds a class of the toolkit in a class file's text, with slashes or with dots. */
export const TOOLKIT_NAME = new RegExp(
  `(?!(?:${ONLY_NAMED.join("|")})\\b)(?:${PUBLIC_PACKAGES.join("|")})`.replaceAll("/", "[/.]"),
);

/** Of a file of ours or of the JDK's: whether only a program that names the toolkit may get it. */
export function isOfToolkit(name: string): boolean {
  return TOOLKIT_PACKAGES.some((start) => name.startsWith(start)) && !ONLY_NAMED.includes(name.slice(0, -6));
}

/** What serves X11, Windows, macOS, their fonts and their printers. */
export const OF_OTHER_TOOLKITS: readonly string[] = [
  ...under("com/sun/java/swing/plaf", "gtk/ windows/"),
  ...under("sun/awt", "CGraphics FcFontManager UNIXToolkit Win32 X11 screencast/ shell/Win32 windows/"),
  ...under("sun/font", "CFont Fc FontConfigManager Freetype MFont NativeStrike SunFontManager$ Type1 X11 XMap XR"),
  ...under("sun/java2d", "Unix cmm/lcms/ cmm/profiles/PYCC d3d/ metal/ opengl/ windows/ x11/ xr/"),
  "sun/lwawt/",
  // For the warning on an untrusted window, and for builders of forms.
  "sun/awt/resources/security-icon",
  "javax/swing/beaninfo/",
  ...under("sun/print", "CUPS IPP PS PrintServiceLookupProvider ServiceDialog Unix Win32 resources/"),
];

/** As `LOADED_BY_NAME`. */
export const LOADED_BY_TOOLKIT: Readonly<Record<string, readonly string[]>> = {
  "com/sun/java/swing/plaf/motif/MotifLookAndFeel": ["com/sun/java/swing/plaf/motif/"],
  "java/awt/Toolkit": ["sun/awt/resources/awt"],
  "java/awt/Component java/beans/Introspector": ["com/sun/beans/infos/"],
  "java/awt/color/ICC_Profile": ["sun/java2d/cmm/profiles/"],
  "java/awt/datatransfer/SystemFlavorMap": ["sun/datatransfer/resources/"],
  "javax/accessibility/AccessibleBundle": ["com/sun/accessibility/internal/resources/"],
  "javax/imageio/spi/IIORegistry": ["com/sun/imageio/plugins/"],
  "javax/swing/plaf/basic/BasicLookAndFeel": ["com/sun/swing/internal/plaf/"],
  "javax/swing/plaf/multi/MultiLookAndFeel": ["javax/swing/plaf/multi/"],
};

/** As `WANTED_BY_APPLICATION`. Every look leads to `AudioSystem`, so what plays and decodes is not taken on that alone. */
export const WANTED_OF_TOOLKIT: Readonly<Record<string, readonly string[]>> = Object.fromEntries(
  ["java/applet/Applet", "javax/swing/JApplet", "javax/sound/midi/MidiSystem", "javax/sound/sampled/AudioSystem"].map(
    (name) => [name, ["com/sun/media/sound/"]],
  ),
);
