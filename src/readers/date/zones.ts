/**
 * Hours ahead of UTC. Where zones share a name it is the one most often meant: CST in America, IST in India.
 * ET and its like stand for standard time all year, which keeps a column of them in order.
 */
const NAMES_BY_OFFSET: readonly (readonly [number, string])[] = [
  [-10, 'hst|hawaii-aleutian standard time'],
  [-9, 'akst|hdt|alaska standard time'],
  [-8, 'pst|pt|akdt|pacific standard time|alaska daylight time'],
  [-7, 'mst|mt|pdt|mountain standard time|pacific daylight time'],
  [-6, 'cst|ct|mdt|central standard time|mountain daylight time'],
  [-5, 'est|et|cdt|cot|pet|eastern standard time|central daylight time'],
  [-4, 'ast|edt|clt|vet|atlantic standard time|eastern daylight time'],
  [-3.5, 'nst'],
  [-3, 'adt|art|brt|clst|uyt|atlantic daylight time'],
  [-2.5, 'ndt'],
  [-2, 'brst'],
  [0, 'z|ut|utc|gmt|wet|wez|coordinated universal time|greenwich mean time|western european standard time'],
  [
    1,
    'bst|cet|met|mez|wat|west|wesz|british summer time|central european standard time|western european summer time',
  ],
  [2, 'cat|cest|eet|mest|mesz|oez|sast|central european summer time|eastern european standard time'],
  [3, 'eat|eest|idt|msk|oesz|trt|мск|eastern european summer time|moscow standard time'],
  [3.5, 'irst'],
  [4, 'gst|msd'],
  [5, 'pkt'],
  [5.5, 'ist|india standard time'],
  [5.75, 'npt'],
  [7, 'ict|wib'],
  [8, 'awst|hkt|myt|pht|sgt|wita|china standard time|australian western standard time'],
  [9, 'jst|kst|wit|japan standard time|korean standard time'],
  [9.5, 'acst|australian central standard time'],
  [10, 'aest|chst|australian eastern standard time'],
  [10.5, 'acdt|australian central daylight time'],
  [11, 'aedt|australian eastern daylight time'],
  [12, 'nzst|new zealand standard time'],
  [13, 'nzdt|new zealand daylight time'],
];

const OFFSET = /^(?:utc|gmt)? ?([-+])([01]?\d|2[0-3])(?::?([0-5]\d))?$/;

let named: Map<string, number> | undefined;

/** The minutes ahead of UTC of a zone's name or offset, in lower case. */
export function zoneOffset(zone: string): number | undefined {
  const match = OFFSET.exec(zone) as (string | undefined)[] | null;
  if (match) return (match[1] === '-' ? -1 : 1) * (Number(match[2]) * 60 + Number(match[3] ?? 0));
  named ??= new Map(
    NAMES_BY_OFFSET.flatMap(([hours, names]) => names.split('|').map((name) => [name, hours * 60])),
  );
  return named.get(zone);
}
