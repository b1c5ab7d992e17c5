/**
 * Turns confirmed faults into findings, one for each cause. A finding is on disk before its reduction begins.
 *
 * A wrong verdict or a crash is told from others by its signature. Wrong output or an error code says little about
 * the cause, so such a finding also gets marks: the rarest of the model's rules that its reduced program fires.
 */
import { createHash } from "node:crypto";
import { rmSync } from "node:fs";
import { basename, join } from "node:path";
import pLimit from "p-limit";
import { type KnownDivergence, recogniseDivergence } from "../../conformance/comparison/known-divergences.js";
import { writeWhole } from "../../conformance/files/text.js";
import { type Evidence, type Inquiry, reduceEvidence } from "../reduction/evidence.js";
import { compiletestFile, expectationOf, markdownReport, type ReferenceLink } from "../reduction/report.js";
import { addDuplicate } from "./duplicates.js";
import { addTo, type Finding, filesOf, originalFileOf, outputFileOf, type Summary } from "./folder.js";

export interface Suspect {
  readonly inquiry: Inquiry;
  readonly evidence: Evidence;
  readonly origin: Finding["origin"];
}

export interface Casebook {
  readonly folder: string;
  readonly summary: Summary;
  readonly referenceLink: ReferenceLink;
  save(): void;
  announce(finding: Finding): void;
  /** Once this holds, only findings that are already on disk are still reduced. */
  isOver(): boolean;
}

const reductionSeconds = 120;
/** Beyond this many, a compiler is broken in one way that has many faces. */
const mostWithOneSignature = 3;

const linesOfASmallProgram = 30;

function divergenceShownBy({ bench, compiler }: Inquiry, evidence: Evidence): KnownDivergence | undefined {
  return recogniseDivergence(bench.divergences, compiler, { ...evidence, disagreement: evidence.symptom });
}

export class Triage {
  readonly #book: Casebook;
  readonly #largeSightings = new Map<string, number>();
  readonly #inTurn = pLimit(1);

  constructor(book: Casebook) {
    this.#book = book;
  }

  #alike({ inquiry, evidence }: Suspect): Finding[] {
    return this.#book.summary.findings.filter(
      ({ compiler, signature }) => compiler === inquiry.compiler.name && signature === evidence.symptom.signature,
    );
  }

  /** One wrong rejection may come under many codes. */
  #explanation({ inquiry, evidence: { symptom, verdict } }: Suspect): Finding | undefined {
    if (symptom.kind !== "rejects-valid") return undefined;
    return this.#book.summary.findings.find(
      ({ compiler, kind, marks }) =>
        compiler === inquiry.compiler.name &&
        kind === symptom.kind &&
        marks.length > 0 &&
        marks.every((mark) => verdict.fired?.includes(mark)),
    );
  }

  #countAsDuplicate(finding: Finding, { inquiry: { edition }, evidence: { source }, origin }: Suspect): void {
    addDuplicate(this.#book.folder, finding, { origin, edition, source });
  }

  #withdraw(finding: Finding): void {
    const { summary, folder } = this.#book;
    summary.findings.splice(summary.findings.indexOf(finding), 1);
    this.#book.save();
    for (const file of filesOf(finding)) rmSync(join(folder, file), { force: true });
  }

  #rarest({ verdict }: Evidence, count: number): string[] {
    const { fired } = this.#book.summary.rules;
    // What the ownership checker notes of a program has no bearing on its run.
    const candidates = (verdict.fired ?? []).filter((rule) => /^(core|step|type\.capture|trait|macro)/.test(rule));
    return candidates.sort((left, right) => (fired[left] ?? 0) - (fired[right] ?? 0)).slice(0, count);
  }

  #write(finding: Finding, { inquiry, evidence }: Suspect): void {
    const at = (file: string): string => join(this.#book.folder, file);
    const { seed, number, generator } = finding.origin;
    const origin = `From program ${number} of seed ${seed}, by the ${generator} generator; ${finding.reduced ? "reduced" : "not reduced yet"}.`;
    const rules = evidence.symptom.rule ? [] : this.#rarest(evidence, 4);
    const { stdout } = expectationOf(evidence);
    if (stdout) writeWhole(at(outputFileOf(finding)), stdout);
    else rmSync(at(outputFileOf(finding)), { force: true });
    writeWhole(at(finding.file), compiletestFile(inquiry, evidence));
    writeWhole(
      at(finding.report),
      markdownReport(inquiry, evidence, {
        file: basename(finding.file),
        rules,
        origin,
        referenceLink: this.#book.referenceLink,
      }),
    );
    this.#book.save();
  }

  #open(suspect: Suspect): Finding {
    const { inquiry, evidence, origin } = suspect;
    const { kind, detail, signature } = evidence.symptom;
    const digest = createHash("sha256").update(`${inquiry.compiler.name}\n${inquiry.edition}\n${evidence.source}`);
    const name = `findings/${signature.split(":")[0]}-${digest.digest("hex").slice(0, 8)}`;
    const finding: Finding = {
      kind,
      file: `${name}.rs`,
      report: `${name}.md`,
      compiler: inquiry.compiler.name,
      edition: inquiry.edition,
      detail,
      signature,
      marks: [],
      reduced: false,
      duplicates: 0,
      origin,
      rewrite: inquiry.rewrite,
    };
    writeWhole(join(this.#book.folder, originalFileOf(finding)), evidence.source);
    this.#book.summary.findings.push(finding);
    this.#write(finding, suspect);
    this.#book.announce(finding);
    return finding;
  }

  async #reduce(finding: Finding, suspect: Suspect): Promise<void> {
    const { summary } = this.#book;
    const { inquiry } = suspect;
    const explanation = this.#explanation(suspect);
    if (explanation) {
      explanation.duplicates += finding.duplicates;
      this.#countAsDuplicate(explanation, suspect);
      return this.#withdraw(finding);
    }
    const evidence = await reduceEvidence(inquiry, suspect.evidence, reductionSeconds);
    const { kind, detail } = evidence.symptom;
    // A known divergence may show its face only once the rest of the program is gone.
    const known = divergenceShownBy(inquiry, evidence);
    if (known) {
      addTo(summary.knownDivergences, known.id, 1 + finding.duplicates);
      return this.#withdraw(finding);
    }
    Object.assign(finding, { kind, detail, reduced: true });
    if (kind === "wrong-behaviour" || kind === "rejects-valid") finding.marks = this.#rarest(evidence, 2);
    this.#write(finding, { ...suspect, evidence });
    this.#book.announce(finding);
  }

  async #settle(suspect: Suspect): Promise<void> {
    const alike = this.#alike(suspect);
    const fired = suspect.evidence.verdict.fired ?? [];
    const isEnough = alike.length >= mostWithOneSignature || this.#book.isOver();
    const cause =
      alike.find(
        ({ kind, marks }) =>
          kind !== "wrong-behaviour" || marks.length === 0 || marks.some((mark) => fired.includes(mark)),
      ) ?? this.#explanation(suspect);
    const duplicated = cause ?? (isEnough ? alike[0] : undefined);
    if (duplicated) this.#countAsDuplicate(duplicated, suspect);
    else await this.#reduce(this.#open(suspect), suspect);
  }

  /** Writes at once the smallest suspect of each new signature. The promise holds when all have been dealt with. */
  async admit(suspects: readonly Suspect[]): Promise<void> {
    const bySize = suspects.toSorted((left, right) => left.evidence.source.length - right.evidence.source.length);
    const opened = bySize.map((suspect) =>
      this.#alike(suspect).length > 0 || this.#explanation(suspect) ? null : this.#open(suspect),
    );
    await Promise.all(
      bySize.map((suspect, index) => {
        const finding = opened[index];
        return this.#inTurn(() => (finding ? this.#reduce(finding, suspect) : this.#settle(suspect)));
      }),
    );
  }

  /**
   * A large program may fit a known divergence's patterns by chance. So the 2nd, 4th, 8th… that fits one is reduced,
   * and given back if it then fits none: a new fault that hides there soon outnumbers the known one.
   */
  async secondLook(divergence: string, suspect: Suspect): Promise<Suspect | null> {
    if (suspect.evidence.source.split("\n").length <= linesOfASmallProgram) return null;
    const sightings = (this.#largeSightings.get(divergence) ?? 0) + 1;
    this.#largeSightings.set(divergence, sightings);
    if (sightings === 1 || !Number.isInteger(Math.log2(sightings)) || this.#book.isOver()) return null;
    const evidence = await this.#inTurn(() => reduceEvidence(suspect.inquiry, suspect.evidence, reductionSeconds));
    return divergenceShownBy(suspect.inquiry, evidence) ? null : { ...suspect, evidence };
  }

  /** Takes up a finding whose reduction was cut short. */
  resume(finding: Finding, suspect: Suspect): Promise<void> {
    return this.#inTurn(() => this.#reduce(finding, suspect));
  }

  idle(): Promise<void> {
    return this.#inTurn(() => {});
  }
}
