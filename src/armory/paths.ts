import type { Roots } from '../../generated/names.js';

/** The names of the XSD that the code needs as strings. Each is typed, so that the compiler misses it once it is gone. */

export const PAGE = 'page' satisfies keyof Roots;
export const TOOLTIPS = 'itemTooltips' satisfies keyof Roots & keyof InPage;
export const TOOLTIP = 'itemTooltip' satisfies keyof Roots & keyof InPage['itemTooltips'];
export const INFO = 'itemInfo' satisfies keyof InPage;
const INFO_ITEM = 'item' satisfies keyof InPage['itemInfo'];

/** The elements from a page down to a requested tooltip. People saved any of them as the root. */
export const TOOLTIP_PATH: readonly string[] = [PAGE, TOOLTIPS, TOOLTIP];
/** The same for the item of an item-info page. */
export const INFO_PATH: readonly string[] = [PAGE, INFO, INFO_ITEM];

/** Such as `itemSource/@dropRate`. */
export type TooltipPath = UpToThreeSteps<Roots['itemTooltip']>;
export type InfoItemPath = UpToThreeSteps<InPage['itemInfo']['item']>;

type InPage = Roots['page'];
type Step<Owner> = keyof Owner & string;
type UpToTwoSteps<Owner> = { [Name in Step<Owner>]: Name | `${Name}/${Step<Owner[Name]>}` }[Step<Owner>];
type UpToThreeSteps<Owner> = { [Name in Step<Owner>]: Name | `${Name}/${UpToTwoSteps<Owner[Name]>}` }[Step<Owner>];
