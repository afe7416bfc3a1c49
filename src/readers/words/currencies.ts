// Made by scripts/reader-words.js from Unicode CLDR 48.0 (Unicode License v3). Do not edit.

/** ISO 4217, and the symbols that hold no currency sign. */
export const CURRENCIES = {
  codes:
    'AED|AFN|ALL|AMD|ANG|AOA|ARS|AUD|AWG|AZN|BAM|BBD|BDT|BGN|BHD|BIF|BMD|BND|BOB|BRL|BSD|BTN|BWP|BYN|BZD|CAD|CDF|CHF|CLP|CNY|COP|CRC|CUC|CUP|CVE|CZK|DJF|DKK|DOP|DZD|EGP|ERN|ETB|EUR|FJD|FKP|GBP|GEL|GHS|GIP|GMD|GNF|GTQ|GYD|HKD|HNL|HRK|HTG|HUF|IDR|ILS|INR|IQD|IRR|ISK|JMD|JOD|JPY|KES|KGS|KHR|KMF|KPW|KRW|KWD|KYD|KZT|LAK|LBP|LKR|LRD|LSL|LYD|MAD|MDL|MGA|MKD|MMK|MNT|MOP|MRU|MUR|MVR|MWK|MXN|MYR|MZN|NAD|NGN|NIO|NOK|NPR|NZD|OMR|PAB|PEN|PGK|PHP|PKR|PLN|PYG|QAR|RON|RSD|RUB|RWF|SAR|SBD|SCR|SDG|SEK|SGD|SHP|SLE|SLL|SOS|SRD|SSP|STN|SVC|SYP|SZL|THB|TJS|TMT|TND|TOP|TRY|TTD|TWD|TZS|UAH|UGX|USD|UYU|UZS|VES|VND|VUV|WST|XAF|XCD|XCG|XDR|XOF|XPF|XSU|YER|ZAR|ZMW|ZWG|ZWL',
  symbols:
    'Kz|KM|Bs|P|Kč|kr|FG|Q|L|kn|Ft|Rp|CF|Rs|Ar|K|RM|zł|lei|RF|Db|FCFA|Cg.|F CFA|CFPF|R|ZK|Tk|Kr|Gs|CFP|Cg|р.|p.|UM|S/|FC|FR|FCFP|Kw|Br|F.G.|F.Rw|NKr|Cf|ZiG|Dkr|Ikr|Nkr|Br.|kr.|STD|zl|rb|lej|NIS|КМ|ლ|r.|Af|лв.|щ.д.|ТМТ|Ksh|TSh|leu|р|د.إ.|د.ب.|د.ج.|ج.م.|د.ع.|ر.إ.|د.أ.|د.ك.|ل.ل.|د.ل.|د.م.|أ.م.|ر.ع.|ر.ق.|ر.س.|ج.س.|ل.س.|د.ت.|ر.ي.|ریال|فرانک CFA|लेई|元|レイ',
};
