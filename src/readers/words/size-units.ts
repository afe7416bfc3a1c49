// Made by scripts/reader-words.js from Unicode CLDR 48.0 (Unicode License v3). Do not edit.

/** Each is 1024 of the one before. */
export const SIZE_UNIT_NAMES = {
  byte: 'bytes|byte|b|octet|octets|o|bæti|tavua|tavu|t|baiti|bait|baitu|baits|baitų|baitas|baito|baitai|bajtów|bajt|bajta|bajty|bajtů|bajtu|bajtov|bajti|bajtova|бајтова|бајт|бајта|байта|байт|б|байтів|байти|byți|de byți|bájt|bayt|greep|ไบต์|בייט|بايت|بایت|بائٹس|بائٹ|बाइट|বাইট|பைட்கள்|பைட்|பை.|బైట్లు|బైట్|బై|バイト|바이트|字节',
  kilobyte:
    'kilobytes|kilobyte|kb|kilooctet|kilooctets|ko|kílóbæti|kilotavua|kilotavu|kt|kilobaiti|kilobait|kilobaitu|kilobaits|kilobaitų|kilobaitas|kilobaito|kilobaitai|kilobajtów|kilobajt|kilobajta|kilobajty|kilobajtů|kilobajtu|kilobajtov|kilobajti|килобајтова|килобајт|килобајта|kilobajtova|килобайта|килобайт|кб|кілобайтів|кілобайт|кілобайта|кілобайти|kilobyți|de kilobyți|kilobájt|kilobayt|kilogreep|กิโลไบต์|קילו-בייט|كيلوبايت|کیلوبایت|کلوبائٹس|کلوبائٹ|किलोबाइट|কিলোবাইট|கிலோபைட்கள்|கிலோபைட்|కిలోబైట్లు|కిలోబైట్|కేబీ|キロバイト|킬로바이트|千字节',
  megabyte:
    'megabytes|megabyte|mb|mégaoctet|mégaoctets|mo|megabæti|megatavua|megatavu|mt|megabaiti|megabait|megabaitu|megabaits|megabaitų|megabaitas|megabaito|megabaitai|megabajtów|megabajt|megabajta|megabajty|megabajtů|megabajtu|megabajtov|megabajti|мегабајтова|мегабајт|мегабајта|megabajtova|мегабайта|мегабайт|мб|мегабайтів|мегабайти|megabyți|de megabyți|megabájt|megabayt|megagreep|เมกะไบต์|מגה-בייט|ميغابايت|م.ب|مگابایت|ميگابائٹس|میگابائٹ|मेगाबाइट|মেগাবাইট|மெகாபைட்கள்|மெகாபைட்|మెగాబైట్లు|మెగాబైట్|ఎమ్బి|メガバイト|메가바이트|兆字节',
  gigabyte:
    'gigabytes|gigabyte|gb|gigaoctet|gigaoctets|go|gígabæti|gigatavua|gigatavu|gt|gigabaiti|gigabait|gigabaitu|gigabaits|gigabaitų|gigabaitas|gigabaito|gigabaitai|gigabajtów|gigabajt|gigabajta|gigabajty|gigabajtů|gigabajtu|gigabajtov|gigabajti|гигабајтова|гигабајт|гигабајта|gigabajtova|гигабайта|гигабайт|гб|гігабайтів|гігабайт|гігабайта|гігабайти|gigabyți|de gigabyți|gigabájt|gigabayt|gigagreep|กิกะไบต์|ג׳יגה-בייט|غيغابايت|غ.ب|گیگابایت|گیگابائٹ|गीगाबाइट|গিগাবাইট|गिगाबाइट|கிகாபைட்கள்|கிகாபைட்|గిగాబైట్లు|గిగాబైట్|జీబీ|ギガバイト|기가바이트|吉字节',
  terabyte:
    'terabytes|terabyte|tb|téraoctet|téraoctets|to|terabæti|teratavua|teratavu|tt|terabaiti|terabait|terabaitu|terabaits|terabaitų|terabaitas|terabaito|terabaitai|terabajtów|terabajt|terabajta|terabajty|terabajtů|terabajtu|terabajtov|terabajti|терабајта|терабајт|терабайта|терабайт|тб|терабайтів|терабайти|terabyți|de terabyți|terabájt|terabayt|teragreep|เทราไบต์|טרה-בייט|تيرابايت|ترابایت|ٹیرابائٹ|टेराबाइट|টেরাবাইট|टेराबाइट्स|டெராபைட்கள்|டெராபைட்|టెరాబైట్లు|టెరాబైట్|టీబీ|テラバイト|테라바이트|太字节',
  petabyte:
    'petabytes|petabyte|pb|pétaoctet|pétaoctets|po|petabæti|petatavua|petatavu|pt|petabaiti|petabait|petabaitu|petabaits|pentabaitų|pentabaitas|petabajtów|petabajt|petabajta|petabajty|petabajtů|petabajtu|petabajtov|petabajti|петабајтова|петабајт|петабајта|petabajtova|петабайта|петабайт|пб|петабайтів|петабайти|petabyți|de petabyți|petabájt|petabayt|petagreep|เพตะไบต์|פטה-בייט|بيتابايت|پتابایت|پیٹا بائٹس|پیٹا بائٹ|پی بی|पेटाबाइट|পেটাবাইটস|पेटाबाइट्स|பெடாபைட்கள்|பெடாபைட்|పెటాబైట్లు|పెటాబైట్|పీబీ|ペタバイト|페타바이트|拍字节',
};
