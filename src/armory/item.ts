/**
 * One item, flat and complete. What the XML does not give is 0 for a number, `null` for a string or an
 * object, and empty for an array; never `undefined`.
 */
export interface Item {
  id: number;
  name: string | null;
  /** The name of a picture in the game, without an extension. */
  icon: string | null;
  /** A code; see `qualityNames`. */
  quality: number;
  /** A code; see `bondingNames`. */
  bonding: number;
  /** A code; see `classNames`. */
  classId: number;
  /** A code; see `slotNames`. */
  equipInventoryType: number;
  /** In the document's language. */
  equipSubclass: string | null;
  strength: number;
  agility: number;
  stamina: number;
  intellect: number;
  spirit: number;
  armor: number;
  /** In real documents a flag, 0 or 1, and not an amount. */
  addedArmor: number;
  /** The colour of each socket. */
  sockets: string[];
  maxDurability: number;
  /** Empty where any class may use the item. */
  allowedClasses: string[];
  /** Can be -1. */
  requiredLevel: number;
  /** 0 in the few documents that give attack power only in `spells`. */
  attackPower: number;
  critRating: number;
  expertiseRating: number;
  hasteRating: number;
  hitRating: number;
  /** 0 in documents that give spell power only in `spells`, such as those of 2008. */
  spellpower: number;
  resilience: number;
  spells: Spell[];
  itemSet: ItemSet | null;
  source: ItemSource | null;
}

export interface Spell {
  /** A code; see `triggerNames`. */
  trigger: number;
  desc: string | null;
}

export interface ItemSet {
  name: string | null;
  /** The names of its pieces. */
  items: string[];
  /**
   * From the number of pieces to the bonus. Bonuses that share a number are joined by line feeds.
   * `itemToJson` makes an object of it.
   */
  bonuses: Map<number, string>;
}

/** All but `sourceType` are filled only for `sourceType.creatureDrop`. */
export interface ItemSource {
  /** Such as `sourceType.vendor`. */
  sourceType: string | null;
  areaId: number;
  areaName: string | null;
  creatureId: number;
  creatureName: string | null;
  /** `n` for normal, `h` for heroic. */
  difficulty: string | null;
  /** A band from 0 to 6, and not a percentage; see `dropRateNames`. */
  dropRate: number;
}
