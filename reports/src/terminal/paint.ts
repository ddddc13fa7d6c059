import picocolors from "picocolors";

export type Style = { colour: boolean };
export type Paint = ReturnType<typeof picocolors.createColors>;

/** `red`, `bold`, `dim` and the rest. Without colour, each returns its text as it is. */
export function paint(style: Style): Paint {
  return picocolors.createColors(style.colour);
}
