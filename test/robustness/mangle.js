import fc from "fast-check";
import { applyEdit, sitesOf, textOf, treeOf } from "#dist/generators/trees/sites.js";

const word = /\s+|\/\/.*|"(?:[^"\\]|\\.)*"|'\w+'?|\w+|::|->|=>|\.\.=?|\S/gu;
const kinds = [/^[A-Z]/, /^[a-z_]/, /^\d/, /^'/, /^"/, /^[()[\]{}]/, /^/];
const kindOf = (token) => kinds.findIndex((kind) => kind.test(token));
const strangers =
  `mut & &mut * ! ? _ .. Self self dyn impl const static unsafe async move ref pub 'static '_ () [] <> <_> ::<u8> 0 -1 1.5
  256 u8 usize f32 str bool Sized Copy Option Box "" 'é' \0 \u{202e} , ; : = + # $ .0 .await return break`.split(/\s+/);

const choice = fc.noBias(fc.nat());
const among = (items, choice) => items[choice % items.length];

const tokenEdits = [
  () => "",
  (token) => `${token} ${token}`,
  (token, tokens, other) =>
    among(
      tokens.filter((peer) => kindOf(peer) === kindOf(token)),
      other,
    ),
  (token, tokens, other) =>
    among(
      tokens.filter((peer) => /^\w/.test(peer) === /^\w/.test(token)),
      other,
    ),
  (_token, _tokens, other) => among(strangers, other),
  (token, _tokens, other) => `${among(strangers, other)} ${token}`,
];

export function editTokens(text, [kind, place, other]) {
  const pieces = text.match(word) ?? [];
  const places = [...pieces.keys()].filter((index) => /^(?!\s|\/\/)/.test(pieces[index]));
  if (places.length === 0) return text;
  const at = among(places, place);
  const tokens = places.map((index) => pieces[index]);
  return pieces.with(at, among(tokenEdits, kind)(pieces[at], tokens, other)).join("");
}

/** Drops, repeats or replaces a node, with one of its sort from this program or from the donor. */
function editTree({ source, edition }, donor, [kind, place, other]) {
  const [tree, foreign] = [treeOf(source, edition), treeOf(donor.source, donor.edition)];
  if (!tree || !foreign) return source;
  const isEditable = ({ sort, inList, key }) => sort !== "other" || (inList && key !== "trees" && key !== "segments");
  const sites = sitesOf(tree).filter(isEditable);
  if (sites.length === 0) return source;
  const { node, sort, key, inList, parent } = among(sites, place);
  const isPeer = (site) =>
    site.sort === sort && (sort !== "other" || (site.key === key && site.parent.node.kind === parent.node.kind));
  const peers = [...sites, ...(kind % 4 === 3 ? sitesOf(foreign).filter(isEditable) : [])].filter(isPeer);
  const replacement =
    inList && kind % 4 < 2 ? [null, [node, { ...node }]][kind % 4] : structuredClone(among(peers, other).node);
  try {
    return textOf(applyEdit(tree, new Map([[node, replacement]])));
  } catch {
    // Not every such tree can be written down, as one with a bound list left empty.
    return source;
  }
}

export const edit = fc.tuple(choice, choice, choice);

/** The subjects, each a little damaged in its tokens or in its tree. */
export function mangled(subjects) {
  return fc
    .tuple(choice, choice, fc.noBias(fc.boolean()), fc.array(edit, { minLength: 1, maxLength: 2 }))
    .map(([first, second, inTree, edits]) => {
      const { source, edition } = among(subjects, first);
      const apply = (text, change) =>
        inTree ? editTree({ source: text, edition }, among(subjects, second), change) : editTokens(text, change);
      return { source: edits.reduce(apply, source), edition };
    });
}
