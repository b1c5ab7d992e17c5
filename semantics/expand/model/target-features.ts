/** https://doc.rust-lang.org/reference/attributes/codegen.html#the-target_feature-attribute, for x86-64. */
import type { Attribute } from "../../../grammar/syntax.js";
import { attributeList, attributeName, textOfLiteral } from "./attributes.js";

/** Each stable feature, and after a colon those that it enables too. */
const table = `adx aes:sse2 avx:sse4.2 avx2:avx avx512bf16:avx512bw avx512bitalg:avx512bw avx512bw:avx512f avx512cd:avx512f
  avx512dq:avx512f avx512f:avx2:fma:f16c avx512fp16:avx512bw avx512ifma:avx512f avx512vbmi:avx512bw avx512vbmi2:avx512bw
  avx512vl:avx512f avx512vnni:avx512f avx512vp2intersect:avx512f avx512vpopcntdq:avx512f avxifma:avx2 avxneconvert:avx2
  avxvnni:avx2 avxvnniint16:avx2 avxvnniint8:avx2 bmi1 bmi2 cmpxchg16b f16c:avx fma:avx fxsr gfni:sse2 kl:sse2 lzcnt movbe
  pclmulqdq:sse2 popcnt rdrand rdseed sha:sse2 sha512:avx2 sm3:avx sm4:avx2 sse sse2:sse sse3:sse2 sse4.1:ssse3 sse4.2:sse4.1
  sse4a:sse3 ssse3:sse3 tbm vaes:avx2:aes vpclmulqdq:avx:pclmulqdq widekl:kl xsave xsavec xsaveopt xsaves`;

const implied: ReadonlyMap<string, readonly string[]> = new Map(
  table.split(/\s+/).map((entry) => [entry.split(":")[0], entry.split(":").slice(1)]),
);

export const isTargetFeature = (name: string): boolean => implied.has(name);

export function featuresNamedBy(attribute: Attribute): string[] {
  const items = attributeName(attribute) === "target_feature" ? (attributeList(attribute) ?? []) : [];
  return items.flatMap((item) => (item.kind === "value" ? (textOfLiteral(item.value)?.split(",") ?? []) : []));
}

const withImplied = (name: string): string[] => [name, ...(implied.get(name) ?? []).flatMap(withImplied)];

const prefix = "target_feature=";

/** The form in which a definition keeps the features that an attribute enables, among the names of its attributes. */
export const featureMarks = (attribute: Attribute): string[] =>
  featuresNamedBy(attribute)
    .flatMap(withImplied)
    .map((name) => prefix + name);

export const featuresAmong = (attributes: readonly string[]): string[] =>
  attributes.filter((name) => name.startsWith(prefix)).map((name) => name.slice(prefix.length));
