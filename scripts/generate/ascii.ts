/** The same JavaScript in ASCII alone, which V8 keeps at one byte a character and which reads the same as Latin-1. */
export function escapeNonAscii(script: string): string {
  return script.replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}
