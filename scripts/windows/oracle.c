/* Asks the Windows API for sort keys. oracle.js compiles it and runs it under Wine.
   Texts and keys go in and out after their length, in 16 bits. */
#define _WIN32_WINNT 0x0602
#include <fcntl.h>
#include <io.h>
#include <stdio.h>
#include <windows.h>

#define MAX_PLACES 16
#define WEIGHTLESS 0xffff
/* Wine keeps the status 1 for itself. */
#define REFUSED 2

typedef struct { WORD length; WCHAR units[0xffff]; } Text;
typedef struct { WORD length; BYTE bytes[0xffff]; } Key;

static const WCHAR *locale;
static DWORD flags;
static Text text, choices[MAX_PLACES];
static Key key, other;

static BOOL read_text(Text *to) {
  return fread(&to->length, 2, 1, stdin) == 1 && fread(to->units, 2, to->length, stdin) == to->length;
}

static void make_key(Key *to, const WCHAR *units, int length) {
  to->length = LCMapStringEx(locale, LCMAP_SORTKEY | flags, units, length, (WCHAR *)to->bytes, 0xffff, NULL, NULL, 0);
  if (to->length == 0) exit(REFUSED);
}

/* A locale's name and the id of its sort order, if Windows knows it. */
static BOOL CALLBACK print_locale(LPWSTR name, DWORD kind, LPARAM unused) {
  NLSVERSIONINFOEX info = {sizeof info};
  if (GetNLSVersionEx(COMPARE_STRING, name, &info)) printf("%ls\t%08lx\n", name, info.guidCustomVersion.Data1);
  return TRUE;
}

/* Whether the text sorts as one letter: its key changes wherever it is cut. */
static BOOL is_contraction(void) {
  WCHAR cut[MAX_PLACES + 1];
  make_key(&key, text.units, text.length);
  for (int at = text.length - 1; at > 0; at--) {
    memcpy(cut, text.units, 2 * at);
    cut[at] = WEIGHTLESS;
    memcpy(cut + at + 1, text.units + at, 2 * (text.length - at));
    make_key(&other, cut, text.length + 1);
    if (key.length == other.length && memcmp(key.bytes, other.bytes, key.length) == 0) return FALSE;
  }
  return TRUE;
}

/* Tries every choice of unit from `place` on. */
static void print_contractions(int place) {
  if (place == text.length) {
    if (is_contraction()) fwrite(&text, 2, 1 + text.length, stdout);
    return;
  }
  for (int at = 0; at < choices[place].length; at++) {
    text.units[place] = choices[place].units[at];
    print_contractions(place + 1);
  }
}

int wmain(int count, WCHAR **args) {
  _setmode(_fileno(stdin), _O_BINARY);
  _setmode(_fileno(stdout), _O_BINARY);
  if (wcscmp(args[1], L"locales") == 0) {
    for (int at = 2; at < count; at++) print_locale(args[at], 0, 0);
    return count > 2 || EnumSystemLocalesEx(print_locale, LOCALE_ALL, 0, NULL) ? 0 : REFUSED;
  }
  locale = args[2];
  if (wcscmp(args[1], L"keys") == 0) {
    flags = wcstoul(args[3], NULL, 10);
    while (read_text(&text)) {
      make_key(&key, text.units, text.length);
      fwrite(&key, 1, 2 + key.length, stdout);
    }
    return 0;
  }
  /* A pattern is its number of places, and then the units to try in each. */
  while (fread(&text.length, 2, 1, stdin) == 1) {
    if (text.length > MAX_PLACES) return REFUSED;
    for (int place = 0; place < text.length; place++) read_text(&choices[place]);
    print_contractions(0);
  }
  return 0;
}
