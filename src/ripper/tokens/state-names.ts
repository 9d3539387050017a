/** In the order of the bits of `State`. */
const BIT_NAMES = "BEG END ENDARG ENDFN ARG CMDARG MID FNAME DOT CLASS LABEL LABELED FITEM".split(" ");

const names = new Array<string | undefined>(1 << BIT_NAMES.length).fill(undefined);

/** Such as `END|LABEL`. */
export function stateName(state: number): string {
  return (names[state] ??= BIT_NAMES.filter((_, bit) => (state & (1 << bit)) !== 0).join("|"));
}
