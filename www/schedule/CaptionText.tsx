import type { Caption } from "./words.ts";

export function CaptionText({ title, facts }: Caption) {
  return (
    <>
      <b>{title}</b> <span>{facts.join(" · ")}</span>
    </>
  );
}
