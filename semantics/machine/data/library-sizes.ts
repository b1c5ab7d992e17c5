/** The private fields of the library's structs are not std's, so most of their sizes must not decide a verdict. */
import { definitionOf, isLocal } from "../../resolve/definitions.js";
import { unsupported } from "../../rules/diagnostics.js";
import { adtOf, perShape, type Shape } from "../state/shape.js";

/** These have std's size, alignment and spare values. */
const laidOutAsInStd =
  /^(Vec|String|Box|Rc|Arc|Weak|NonNull|NonZero|(Unsafe|Ref|Once)?Cell|ManuallyDrop|MaybeUninit|Pin|Phantom\w+|Atomic\w+|RangeInclusive|(Raw)?Waker|Ipv[46]Addr)$/;

const strangerIn: (shape: Shape) => string | null = perShape((shape) => {
  const { program, kind, element, variants } = shape;
  if (kind === "pointer" || kind === "box") return null;
  const adt = adtOf(shape);
  if (adt?.form === "struct" && !(program.library && isLocal(program.crate, adt.id))) {
    const { fields } = definitionOf(program.crate, adt.variants[0], "variant");
    if (!laidOutAsInStd.test(adt.name) && fields.some(({ visibility }) => visibility !== "public")) return adt.name;
  }
  const parts = element ? [element] : variants.flat().map((field) => field.shape);
  return parts.map(strangerIn).find((name) => name !== null) ?? null;
});

export function abstainIfSizeIsNotStds(shape: Shape): void {
  const stranger = strangerIn(shape);
  if (stranger !== null) unsupported(`the size of std's \`${stranger}\`, in a constant or a \`transmute\``);
}
