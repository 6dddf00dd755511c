// Small pieces of MathML.

import type { ComponentChildren } from "preact";

export function Sub({ of, by }: { of: string; by: string }) {
  return (
    <msub>
      <mi>{of}</mi>
      <mrow>{[...by].map(token)}</mrow>
    </msub>
  );
}

// With no mathematics font, `mover` sets the bar through the letter.
export const reducedCost = <mi class="barred">c̄</mi>;

/** A number as the tables write it, with a fraction set upright. */
export function Numeral({ text }: { text: string }) {
  const [, sign, above, below] = text.match(/^([−-]?)(\d+)\/(\d+)$/) ?? [];
  if (!below) return <mn>{text}</mn>;
  return (
    <mrow>
      {sign && <mn>−</mn>}
      <mfrac>
        <mn>{above}</mn>
        <mn>{below}</mn>
      </mfrac>
    </mrow>
  );
}

/** A token of a formula: "Σj" sums over j, "a_ij" has a subscript, "a/b" is a fraction. */
function token(text: string): ComponentChildren {
  if (/^[−-]?\d[\d,./]*$/.test(text)) return <Numeral text={text} />;
  const [above = "", below] = text.split("/");
  if (below) {
    return (
      <mfrac>
        <mrow>{above.split(/(−)/).map(token)}</mrow>
        {token(below)}
      </mfrac>
    );
  }
  const [letter = "", index] = text.split("_");
  if (index) return <Sub of={letter} by={index} />;
  if (text === "c̄") return reducedCost;
  if (text.startsWith("Σ")) {
    return (
      <msub>
        <mo>∑</mo>
        <mrow>{[...text.slice(1)].map(token)}</mrow>
      </msub>
    );
  }
  if (/^\p{L}$/u.test(text)) return <mi>{text}</mi>;
  return text.length > 1 ? <mo rspace="0.4em">{text}</mo> : <mo>{text}</mo>;
}

/** Tokens between spaces. */
export function Equation({ of }: { of: string }) {
  return <math>{of.split(" ").map(token)}</math>;
}

interface Props {
  /** Tokens between spaces, each line with a remark in words. */
  lines: [tokens: string, remark: string][];
  /** What the symbols stand for, with each symbol's token between dollar signs. */
  where?: string;
}

export function Formula({ lines, where }: Props) {
  const piece = (text: string, index: number) => (index % 2 ? <math>{token(text)}</math> : text);
  return (
    <div class="formula">
      <dl>
        {lines.map(([tokens, remark]) => (
          <div key={tokens}>
            <dt>
              <Equation of={tokens} />
            </dt>
            <dd class="muted small">{remark}</dd>
          </div>
        ))}
      </dl>
      {where && <p class="muted small">{where.split("$").map(piece)}</p>}
    </div>
  );
}
