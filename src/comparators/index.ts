export { alphaDecimal } from './alpha-decimal.js';
export { checkComparator } from './check-comparator.js';
export {
  byKey,
  byValue,
  chain,
  comparing,
  lexicographical,
  nullsFirst,
  nullsLast,
  reversed,
} from './combine.js';
export { byCompareTo } from './compare-to.js';
export { max, min } from './min-max.js';
export { compareCodeUnits, compareIgnoreCase } from './strings.js';
