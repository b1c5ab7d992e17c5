import picocolors from "picocolors";

const { env } = process;
/** picocolors would also colour any output under CI, pipes included. */
export const colour = picocolors.createColors(
  !env.NO_COLOR &&
    (Boolean(env.FORCE_COLOR && env.FORCE_COLOR !== "0") || (process.stdout.isTTY === true && env.TERM !== "dumb")),
);

export function say(text = ""): void {
  process.stdout.write(`${text}\n`);
}

export function complain(text: string): void {
  process.stderr.write(`${colour.bold(colour.red("error"))}: ${text}\n`);
}

/** Keeps a program's or a compiler's text from steering the terminal. */
export function printable(text: string): string {
  return text
    .replaceAll("\t", "    ")
    .replace(/(?!\n)\p{Cc}/gu, (control) =>
      control < " " ? String.fromCharCode(0x2400 + control.charCodeAt(0)) : "\uFFFD",
    );
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** A command that can be pasted into a POSIX shell. */
export function shellCommand(words: readonly string[]): string {
  return words.map((word) => (/^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`)).join(" ");
}
