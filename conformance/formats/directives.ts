import type { Blame } from "./annotations.js";

/** One of compiletest's `//@` lines. */
export interface Directive {
  readonly name: string;
  readonly value: string;
  /** Empty where it holds in every revision. */
  readonly revisions: readonly string[];
  readonly line: number;
}

export function readDirectives(source: string, blame: Blame): Directive[] {
  return source.split("\n").flatMap((content, index) => {
    if (!/^\s*\/\/@/.test(content)) return [];
    const found = /^\s*\/\/@\s*(?:\[([^\]]+)\]\s*)?([A-Za-z][\w.-]*)(?:\s*:(.*)|\s.*)?$/.exec(content);
    if (!found) blame(index + 1, "malformed directive");
    const [, revisions, name, value = ""] = found;
    return [
      {
        name,
        value: value.trim(),
        revisions: revisions?.split(",").map((revision) => revision.trim()) ?? [],
        line: index + 1,
      },
    ];
  });
}

const systemNames: Readonly<Record<string, readonly string[]>> = {
  linux: ["linux", "unix", "gnu", "elf"],
  darwin: ["macos", "apple", "unix", "darwin"],
  win32: ["windows", "msvc"],
};
const architectureNames: Readonly<Record<string, string>> = { x64: "x86_64", arm64: "aarch64" };

const trueHere = new Set([
  "test",
  "auxiliary",
  "64bit",
  "endian-little",
  architectureNames[process.arch],
  ...(systemNames[process.platform] ?? []),
]);

const knownConditions = new RegExp(
  `^(${[
    "linux|unix|windows|macos|apple|darwin|ios|tvos|watchos|visionos|android|fuchsia|haiku|hermit|horizon|illumos|solaris|aix|nto|redox",
    "(free|net|open)bsd|dragonfly|emscripten|wasi|sgx|uefi|vxworks|cygwin|none|gnu|musl|msvc|elf|eabi|16bit|32bit|64bit",
    "x86|x86_64|i[356]86|aarch64|arm|arm64ec|thumb|avr|bpf|loongarch(32|64)|mips(64)?|msp430|nvptx64|powerpc(64)?|riscv(32|64)|s390x|sparc(64)?|spirv|wasm(32|64)?",
    "endian-(big|little)|cross-compile|remote|stage[012]|stable|beta|nightly|pass|backends|parallel-frontend|enzyme",
    "(std-|rustc-)?debug-assertions|compare-mode|coverage|test|auxiliary",
  ].join("|")})(-[\\w-]+)?$`,
);

/** What an ordinary host toolchain has. */
const availableNeeds = new Set([
  "unwind",
  "threads",
  "subprocess",
  "target-std",
  "dynamic-linking",
  "target-has-atomic",
  "symlink",
  "asm-support",
]);

export function isCondition(name: string): boolean {
  return /^(ignore|only|needs)-/.test(name);
}

/** Why an `ignore-`, `only-` or `needs-` directive keeps the test from running here, if it does. */
export function reasonToSkip({ name, line }: Directive, blame: Blame): string | undefined {
  const kind = name.slice(0, name.indexOf("-"));
  const condition = name.slice(kind.length + 1);
  if (kind === "needs") return availableNeeds.has(condition) ? undefined : name;
  if (!knownConditions.test(condition)) blame(line, `unknown condition in \`${name}\``);
  const holds =
    trueHere.has(condition) ||
    condition.split("-").every((part) => part === "unknown" || part === "pc" || trueHere.has(part));
  return holds === (kind === "ignore") ? name : undefined;
}
