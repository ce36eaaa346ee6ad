/** The height of the bar at the foot of a program's own page, which windows stay above. */
export const DOCK_HEIGHT = 40;

const COMMON = `
  :root, :host { --line: #8886; --panel: #8881; --alarm: light-dark(#b3261e, #ff8a80) }
  [hidden] { display: none !important }
  progress { width: 100% }
  button, input, textarea { font: inherit }
  #screen { position: relative; isolation: isolate; max-width: 100% }
  #screen[data-display="embedded"] { overflow: clip; outline: 1px solid var(--line) }
  #frame > header { display: none; padding: 0.25em 0.75em; background: var(--panel) }
  #output {
    font: 14px/1.4 ui-monospace, monospace; white-space: pre-wrap; overflow-wrap: anywhere; overflow-y: auto;
    max-height: 65vh; margin: 0.5em 0; padding: 0.75em; background: var(--panel); border-radius: 6px;
  }
  #output:empty, #status:empty, #notices:empty { display: none }
  .stderr, #status.failed { color: var(--alarm) }
  .stdin { opacity: 0.7 }
  #input { display: flex; gap: 0.5em; align-items: start }
  #line { flex: 1; min-width: 0; font-family: ui-monospace, monospace; resize: none; field-sizing: content }
  #notices p { margin: 0.5em 0; padding: 0.5em 0.75em; border: 2px solid var(--alarm); border-radius: 6px; overflow-wrap: anywhere }
  #files summary { cursor: pointer; line-height: ${DOCK_HEIGHT - 1}px }
  #files.dropping { outline: 2px dashed Highlight; outline-offset: -2px }
  #files .row { display: flex; flex-wrap: wrap; gap: 0.5em; align-items: center; margin: 0 0 0.5em }
  #files input[type="file"] { display: none }
  #files .link { padding: 0; border: 0; background: none; color: LinkText; text-align: start; cursor: pointer }
  #file-list { max-height: 40vh; overflow-y: auto; margin: 0 0 0.5em; padding: 0; list-style: none }
  #file-list li { display: flex; gap: 0.75em; align-items: center; padding: 0.2em 0; border-top: 1px solid var(--line) }
  #file-list li > :first-child { flex: 1; min-width: 0; overflow-wrap: anywhere }
  #file-list small { white-space: nowrap; opacity: 0.75 }
  #file-question { padding: 0.5em; background: var(--panel); border-radius: 6px; overflow-wrap: anywhere }`;

// In a layer, so that any rule of the page's owner wins.
export const PAGE_STYLES = `@layer evemaker {
  ${COMMON}
  :root { color-scheme: light dark }
  body { font: 16px/1.5 system-ui, sans-serif; max-width: 60rem; margin: 0 auto; padding: 1rem 1rem ${2 * DOCK_HEIGHT}px }
  h1 { font-size: 1.25rem; overflow-wrap: anywhere }
  #screen[data-display="frames"] { position: fixed; inset: 0 0 ${DOCK_HEIGHT}px; pointer-events: none }
  #screen[data-display="frames"] > * { pointer-events: auto }
  #frame:has([data-display="frame"]) {
    position: fixed; top: min(2rem, 1vh); left: 50%; translate: -50%; z-index: 1; overflow: clip; background: Canvas;
    border-radius: 6px; box-shadow: 0 0 0 1px var(--line), 0 8px 32px #0005;
  }
  #frame:has([data-display="frame"]) > header { display: block; contain: inline-size; white-space: nowrap }
  #frame:has([data-display="frame"]:empty) { display: none }
  #dock {
    position: fixed; inset: auto 0 0; z-index: 2; max-height: 90vh; overflow-y: auto; background: Canvas;
    padding: 0 max(1rem, 50% - 30rem); border-top: 1px solid var(--line);
  }
}`;

export const ELEMENT_STYLES = `
  ${COMMON}
  :host { display: block }
  #screen { overflow: clip }
  #screen:empty { display: none }`;
