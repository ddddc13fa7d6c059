/** To two decimals, which is what gradebooks keep, and never up to full marks. */
export function roundedPoints(points: number, maximum: number): number {
  // By way of 12 digits, so that 1.005, which is stored a hair lower, rounds as it reads.
  const exact = Number((points * 100).toPrecision(12));
  const rounded = Math.round(exact) / 100;
  return exact / 100 < maximum && rounded >= maximum ? Math.floor(exact) / 100 : rounded;
}
