/** What a list of rustc's flags means for the language, as opposed to how code is generated or errors are shown. */
export interface FlagMeaning {
  readonly debugAssertions: boolean;
  readonly cfg: readonly string[];
  readonly crateType: "bin" | "lib" | null;
  readonly capsLints: boolean;
  /** The first flag whose effect the model does not know. */
  readonly unmodelled: string | null;
}

const takesValue = /^(-[CZADWFLl]|--(cfg|check-cfg|crate-type|crate-name|cap-lints|edition|emit|extern|target))$/;

/** Spells `-C x`, `-Cx`, `--cfg x` and `--cfg=x` one way. */
export function pairFlags(flags: readonly string[]): [flag: string, value: string][] {
  const pairs: [string, string][] = [];
  for (let index = 0; index < flags.length; index++) {
    const flag = flags[index];
    const joined = /^(--[^=]+)=(.*)$/s.exec(flag) ?? /^(-[A-Za-z])(.+)$/s.exec(flag);
    if (joined) pairs.push([joined[1], joined[2]]);
    else pairs.push([flag, takesValue.test(flag) ? (flags[++index] ?? "") : ""]);
  }
  return pairs;
}

const harmlessFlags = new Set(["-g", "-A", "-D", "-W", "-F", "--check-cfg"]);
const harmlessCodegenOptions = new Set(["debuginfo", "codegen-units", "lto", "no-prepopulate-passes"]);

export function meaningOfFlags(flags: readonly string[] = []): FlagMeaning {
  const cfg: string[] = [];
  let crateType: FlagMeaning["crateType"] = null;
  let capsLints = false;
  let unmodelled: string | null = null;
  let optimised = false;
  let assertions: boolean | undefined;
  let overflowChecks: boolean | undefined;
  for (const [flag, value] of pairFlags(flags)) {
    const [option, setting = "on"] = flag === "-C" ? value.split("=").map((part) => part.replaceAll("_", "-")) : [""];
    const isOn = !/^(n|no|off|false|0)$/.test(setting);
    if (flag === "-O") optimised = true;
    else if (option === "opt-level") optimised = isOn;
    else if (option === "debug-assertions") assertions = isOn;
    else if (option === "overflow-checks") overflowChecks = isOn;
    else if (flag === "--cfg") cfg.push(value);
    else if (flag === "--cap-lints") capsLints = true;
    else if (flag === "--crate-type" && /^(bin|r?lib)$/.test(value)) crateType = value === "bin" ? "bin" : "lib";
    else if (!harmlessFlags.has(flag) && !harmlessCodegenOptions.has(option)) unmodelled ??= `${flag} ${value}`.trim();
  }
  const debugAssertions = assertions ?? !optimised;
  if ((overflowChecks ?? debugAssertions) !== debugAssertions) unmodelled ??= "-C overflow-checks";
  return { debugAssertions, cfg, crateType, capsLints, unmodelled };
}
