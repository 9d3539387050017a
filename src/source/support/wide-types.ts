/** Published empty. `types/wide.d.ts` gives it a member, which brings back the wider types of 0.1.0. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface WideTypes {}

export type NarrowOrWide<Narrow, Wide> = keyof WideTypes extends never ? Narrow : Wide;
