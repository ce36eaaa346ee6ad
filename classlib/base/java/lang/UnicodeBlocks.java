package java.lang;

import java.lang.Character.UnicodeBlock;
import java.util.ArrayList;
import java.util.List;

/** The constants of {@link UnicodeBlock}, which inherits them: the blocks of Unicode 15, in order. */
abstract class UnicodeBlocks extends Character.Subset {

  static final List<UnicodeBlock> ALL = new ArrayList<>();

  public static final UnicodeBlock BASIC_LATIN = block("BASIC_LATIN", 0x0000, 0x007f);
  public static final UnicodeBlock LATIN_1_SUPPLEMENT = block("LATIN_1_SUPPLEMENT", 0x0080, 0x00ff);
  public static final UnicodeBlock LATIN_EXTENDED_A = block("LATIN_EXTENDED_A", 0x0100, 0x017f);
  public static final UnicodeBlock LATIN_EXTENDED_B = block("LATIN_EXTENDED_B", 0x0180, 0x024f);
  public static final UnicodeBlock IPA_EXTENSIONS = block("IPA_EXTENSIONS", 0x0250, 0x02af);
  public static final UnicodeBlock SPACING_MODIFIER_LETTERS = block("SPACING_MODIFIER_LETTERS", 0x02b0, 0x02ff);
  public static final UnicodeBlock COMBINING_DIACRITICAL_MARKS = block("COMBINING_DIACRITICAL_MARKS", 0x0300, 0x036f);
  public static final UnicodeBlock GREEK = block("GREEK", 0x0370, 0x03ff);
  public static final UnicodeBlock CYRILLIC = block("CYRILLIC", 0x0400, 0x04ff);
  public static final UnicodeBlock CYRILLIC_SUPPLEMENTARY = block("CYRILLIC_SUPPLEMENTARY", 0x0500, 0x052f);
  public static final UnicodeBlock ARMENIAN = block("ARMENIAN", 0x0530, 0x058f);
  public static final UnicodeBlock HEBREW = block("HEBREW", 0x0590, 0x05ff);
  public static final UnicodeBlock ARABIC = block("ARABIC", 0x0600, 0x06ff);
  public static final UnicodeBlock SYRIAC = block("SYRIAC", 0x0700, 0x074f);
  public static final UnicodeBlock ARABIC_SUPPLEMENT = block("ARABIC_SUPPLEMENT", 0x0750, 0x077f);
  public static final UnicodeBlock THAANA = block("THAANA", 0x0780, 0x07bf);
  public static final UnicodeBlock NKO = block("NKO", 0x07c0, 0x07ff);
  public static final UnicodeBlock SAMARITAN = block("SAMARITAN", 0x0800, 0x083f);
  public static final UnicodeBlock MANDAIC = block("MANDAIC", 0x0840, 0x085f);
  public static final UnicodeBlock SYRIAC_SUPPLEMENT = block("SYRIAC_SUPPLEMENT", 0x0860, 0x086f);
  public static final UnicodeBlock ARABIC_EXTENDED_B = block("ARABIC_EXTENDED_B", 0x0870, 0x089f);
  public static final UnicodeBlock ARABIC_EXTENDED_A = block("ARABIC_EXTENDED_A", 0x08a0, 0x08ff);
  public static final UnicodeBlock DEVANAGARI = block("DEVANAGARI", 0x0900, 0x097f);
  public static final UnicodeBlock BENGALI = block("BENGALI", 0x0980, 0x09ff);
  public static final UnicodeBlock GURMUKHI = block("GURMUKHI", 0x0a00, 0x0a7f);
  public static final UnicodeBlock GUJARATI = block("GUJARATI", 0x0a80, 0x0aff);
  public static final UnicodeBlock ORIYA = block("ORIYA", 0x0b00, 0x0b7f);
  public static final UnicodeBlock TAMIL = block("TAMIL", 0x0b80, 0x0bff);
  public static final UnicodeBlock TELUGU = block("TELUGU", 0x0c00, 0x0c7f);
  public static final UnicodeBlock KANNADA = block("KANNADA", 0x0c80, 0x0cff);
  public static final UnicodeBlock MALAYALAM = block("MALAYALAM", 0x0d00, 0x0d7f);
  public static final UnicodeBlock SINHALA = block("SINHALA", 0x0d80, 0x0dff);
  public static final UnicodeBlock THAI = block("THAI", 0x0e00, 0x0e7f);
  public static final UnicodeBlock LAO = block("LAO", 0x0e80, 0x0eff);
  public static final UnicodeBlock TIBETAN = block("TIBETAN", 0x0f00, 0x0fff);
  public static final UnicodeBlock MYANMAR = block("MYANMAR", 0x1000, 0x109f);
  public static final UnicodeBlock GEORGIAN = block("GEORGIAN", 0x10a0, 0x10ff);
  public static final UnicodeBlock HANGUL_JAMO = block("HANGUL_JAMO", 0x1100, 0x11ff);
  public static final UnicodeBlock ETHIOPIC = block("ETHIOPIC", 0x1200, 0x137f);
  public static final UnicodeBlock ETHIOPIC_SUPPLEMENT = block("ETHIOPIC_SUPPLEMENT", 0x1380, 0x139f);
  public static final UnicodeBlock CHEROKEE = block("CHEROKEE", 0x13a0, 0x13ff);
  public static final UnicodeBlock UNIFIED_CANADIAN_ABORIGINAL_SYLLABICS = block(
    "UNIFIED_CANADIAN_ABORIGINAL_SYLLABICS",
    0x1400,
    0x167f
  );
  public static final UnicodeBlock OGHAM = block("OGHAM", 0x1680, 0x169f);
  public static final UnicodeBlock RUNIC = block("RUNIC", 0x16a0, 0x16ff);
  public static final UnicodeBlock TAGALOG = block("TAGALOG", 0x1700, 0x171f);
  public static final UnicodeBlock HANUNOO = block("HANUNOO", 0x1720, 0x173f);
  public static final UnicodeBlock BUHID = block("BUHID", 0x1740, 0x175f);
  public static final UnicodeBlock TAGBANWA = block("TAGBANWA", 0x1760, 0x177f);
  public static final UnicodeBlock KHMER = block("KHMER", 0x1780, 0x17ff);
  public static final UnicodeBlock MONGOLIAN = block("MONGOLIAN", 0x1800, 0x18af);
  public static final UnicodeBlock UNIFIED_CANADIAN_ABORIGINAL_SYLLABICS_EXTENDED = block(
    "UNIFIED_CANADIAN_ABORIGINAL_SYLLABICS_EXTENDED",
    0x18b0,
    0x18ff
  );
  public static final UnicodeBlock LIMBU = block("LIMBU", 0x1900, 0x194f);
  public static final UnicodeBlock TAI_LE = block("TAI_LE", 0x1950, 0x197f);
  public static final UnicodeBlock NEW_TAI_LUE = block("NEW_TAI_LUE", 0x1980, 0x19df);
  public static final UnicodeBlock KHMER_SYMBOLS = block("KHMER_SYMBOLS", 0x19e0, 0x19ff);
  public static final UnicodeBlock BUGINESE = block("BUGINESE", 0x1a00, 0x1a1f);
  public static final UnicodeBlock TAI_THAM = block("TAI_THAM", 0x1a20, 0x1aaf);
  public static final UnicodeBlock COMBINING_DIACRITICAL_MARKS_EXTENDED = block(
    "COMBINING_DIACRITICAL_MARKS_EXTENDED",
    0x1ab0,
    0x1aff
  );
  public static final UnicodeBlock BALINESE = block("BALINESE", 0x1b00, 0x1b7f);
  public static final UnicodeBlock SUNDANESE = block("SUNDANESE", 0x1b80, 0x1bbf);
  public static final UnicodeBlock BATAK = block("BATAK", 0x1bc0, 0x1bff);
  public static final UnicodeBlock LEPCHA = block("LEPCHA", 0x1c00, 0x1c4f);
  public static final UnicodeBlock OL_CHIKI = block("OL_CHIKI", 0x1c50, 0x1c7f);
  public static final UnicodeBlock CYRILLIC_EXTENDED_C = block("CYRILLIC_EXTENDED_C", 0x1c80, 0x1c8f);
  public static final UnicodeBlock GEORGIAN_EXTENDED = block("GEORGIAN_EXTENDED", 0x1c90, 0x1cbf);
  public static final UnicodeBlock SUNDANESE_SUPPLEMENT = block("SUNDANESE_SUPPLEMENT", 0x1cc0, 0x1ccf);
  public static final UnicodeBlock VEDIC_EXTENSIONS = block("VEDIC_EXTENSIONS", 0x1cd0, 0x1cff);
  public static final UnicodeBlock PHONETIC_EXTENSIONS = block("PHONETIC_EXTENSIONS", 0x1d00, 0x1d7f);
  public static final UnicodeBlock PHONETIC_EXTENSIONS_SUPPLEMENT = block(
    "PHONETIC_EXTENSIONS_SUPPLEMENT",
    0x1d80,
    0x1dbf
  );
  public static final UnicodeBlock COMBINING_DIACRITICAL_MARKS_SUPPLEMENT = block(
    "COMBINING_DIACRITICAL_MARKS_SUPPLEMENT",
    0x1dc0,
    0x1dff
  );
  public static final UnicodeBlock LATIN_EXTENDED_ADDITIONAL = block("LATIN_EXTENDED_ADDITIONAL", 0x1e00, 0x1eff);
  public static final UnicodeBlock GREEK_EXTENDED = block("GREEK_EXTENDED", 0x1f00, 0x1fff);
  public static final UnicodeBlock GENERAL_PUNCTUATION = block("GENERAL_PUNCTUATION", 0x2000, 0x206f);
  public static final UnicodeBlock SUPERSCRIPTS_AND_SUBSCRIPTS = block("SUPERSCRIPTS_AND_SUBSCRIPTS", 0x2070, 0x209f);
  public static final UnicodeBlock CURRENCY_SYMBOLS = block("CURRENCY_SYMBOLS", 0x20a0, 0x20cf);
  public static final UnicodeBlock COMBINING_MARKS_FOR_SYMBOLS = block("COMBINING_MARKS_FOR_SYMBOLS", 0x20d0, 0x20ff);
  public static final UnicodeBlock LETTERLIKE_SYMBOLS = block("LETTERLIKE_SYMBOLS", 0x2100, 0x214f);
  public static final UnicodeBlock NUMBER_FORMS = block("NUMBER_FORMS", 0x2150, 0x218f);
  public static final UnicodeBlock ARROWS = block("ARROWS", 0x2190, 0x21ff);
  public static final UnicodeBlock MATHEMATICAL_OPERATORS = block("MATHEMATICAL_OPERATORS", 0x2200, 0x22ff);
  public static final UnicodeBlock MISCELLANEOUS_TECHNICAL = block("MISCELLANEOUS_TECHNICAL", 0x2300, 0x23ff);
  public static final UnicodeBlock CONTROL_PICTURES = block("CONTROL_PICTURES", 0x2400, 0x243f);
  public static final UnicodeBlock OPTICAL_CHARACTER_RECOGNITION = block(
    "OPTICAL_CHARACTER_RECOGNITION",
    0x2440,
    0x245f
  );
  public static final UnicodeBlock ENCLOSED_ALPHANUMERICS = block("ENCLOSED_ALPHANUMERICS", 0x2460, 0x24ff);
  public static final UnicodeBlock BOX_DRAWING = block("BOX_DRAWING", 0x2500, 0x257f);
  public static final UnicodeBlock BLOCK_ELEMENTS = block("BLOCK_ELEMENTS", 0x2580, 0x259f);
  public static final UnicodeBlock GEOMETRIC_SHAPES = block("GEOMETRIC_SHAPES", 0x25a0, 0x25ff);
  public static final UnicodeBlock MISCELLANEOUS_SYMBOLS = block("MISCELLANEOUS_SYMBOLS", 0x2600, 0x26ff);
  public static final UnicodeBlock DINGBATS = block("DINGBATS", 0x2700, 0x27bf);
  public static final UnicodeBlock MISCELLANEOUS_MATHEMATICAL_SYMBOLS_A = block(
    "MISCELLANEOUS_MATHEMATICAL_SYMBOLS_A",
    0x27c0,
    0x27ef
  );
  public static final UnicodeBlock SUPPLEMENTAL_ARROWS_A = block("SUPPLEMENTAL_ARROWS_A", 0x27f0, 0x27ff);
  public static final UnicodeBlock BRAILLE_PATTERNS = block("BRAILLE_PATTERNS", 0x2800, 0x28ff);
  public static final UnicodeBlock SUPPLEMENTAL_ARROWS_B = block("SUPPLEMENTAL_ARROWS_B", 0x2900, 0x297f);
  public static final UnicodeBlock MISCELLANEOUS_MATHEMATICAL_SYMBOLS_B = block(
    "MISCELLANEOUS_MATHEMATICAL_SYMBOLS_B",
    0x2980,
    0x29ff
  );
  public static final UnicodeBlock SUPPLEMENTAL_MATHEMATICAL_OPERATORS = block(
    "SUPPLEMENTAL_MATHEMATICAL_OPERATORS",
    0x2a00,
    0x2aff
  );
  public static final UnicodeBlock MISCELLANEOUS_SYMBOLS_AND_ARROWS = block(
    "MISCELLANEOUS_SYMBOLS_AND_ARROWS",
    0x2b00,
    0x2bff
  );
  public static final UnicodeBlock GLAGOLITIC = block("GLAGOLITIC", 0x2c00, 0x2c5f);
  public static final UnicodeBlock LATIN_EXTENDED_C = block("LATIN_EXTENDED_C", 0x2c60, 0x2c7f);
  public static final UnicodeBlock COPTIC = block("COPTIC", 0x2c80, 0x2cff);
  public static final UnicodeBlock GEORGIAN_SUPPLEMENT = block("GEORGIAN_SUPPLEMENT", 0x2d00, 0x2d2f);
  public static final UnicodeBlock TIFINAGH = block("TIFINAGH", 0x2d30, 0x2d7f);
  public static final UnicodeBlock ETHIOPIC_EXTENDED = block("ETHIOPIC_EXTENDED", 0x2d80, 0x2ddf);
  public static final UnicodeBlock CYRILLIC_EXTENDED_A = block("CYRILLIC_EXTENDED_A", 0x2de0, 0x2dff);
  public static final UnicodeBlock SUPPLEMENTAL_PUNCTUATION = block("SUPPLEMENTAL_PUNCTUATION", 0x2e00, 0x2e7f);
  public static final UnicodeBlock CJK_RADICALS_SUPPLEMENT = block("CJK_RADICALS_SUPPLEMENT", 0x2e80, 0x2eff);
  public static final UnicodeBlock KANGXI_RADICALS = block("KANGXI_RADICALS", 0x2f00, 0x2fdf);
  public static final UnicodeBlock IDEOGRAPHIC_DESCRIPTION_CHARACTERS = block(
    "IDEOGRAPHIC_DESCRIPTION_CHARACTERS",
    0x2ff0,
    0x2fff
  );
  public static final UnicodeBlock CJK_SYMBOLS_AND_PUNCTUATION = block("CJK_SYMBOLS_AND_PUNCTUATION", 0x3000, 0x303f);
  public static final UnicodeBlock HIRAGANA = block("HIRAGANA", 0x3040, 0x309f);
  public static final UnicodeBlock KATAKANA = block("KATAKANA", 0x30a0, 0x30ff);
  public static final UnicodeBlock BOPOMOFO = block("BOPOMOFO", 0x3100, 0x312f);
  public static final UnicodeBlock HANGUL_COMPATIBILITY_JAMO = block("HANGUL_COMPATIBILITY_JAMO", 0x3130, 0x318f);
  public static final UnicodeBlock KANBUN = block("KANBUN", 0x3190, 0x319f);
  public static final UnicodeBlock BOPOMOFO_EXTENDED = block("BOPOMOFO_EXTENDED", 0x31a0, 0x31bf);
  public static final UnicodeBlock CJK_STROKES = block("CJK_STROKES", 0x31c0, 0x31ef);
  public static final UnicodeBlock KATAKANA_PHONETIC_EXTENSIONS = block("KATAKANA_PHONETIC_EXTENSIONS", 0x31f0, 0x31ff);
  public static final UnicodeBlock ENCLOSED_CJK_LETTERS_AND_MONTHS = block(
    "ENCLOSED_CJK_LETTERS_AND_MONTHS",
    0x3200,
    0x32ff
  );
  public static final UnicodeBlock CJK_COMPATIBILITY = block("CJK_COMPATIBILITY", 0x3300, 0x33ff);
  public static final UnicodeBlock CJK_UNIFIED_IDEOGRAPHS_EXTENSION_A = block(
    "CJK_UNIFIED_IDEOGRAPHS_EXTENSION_A",
    0x3400,
    0x4dbf
  );
  public static final UnicodeBlock YIJING_HEXAGRAM_SYMBOLS = block("YIJING_HEXAGRAM_SYMBOLS", 0x4dc0, 0x4dff);
  public static final UnicodeBlock CJK_UNIFIED_IDEOGRAPHS = block("CJK_UNIFIED_IDEOGRAPHS", 0x4e00, 0x9fff);
  public static final UnicodeBlock YI_SYLLABLES = block("YI_SYLLABLES", 0xa000, 0xa48f);
  public static final UnicodeBlock YI_RADICALS = block("YI_RADICALS", 0xa490, 0xa4cf);
  public static final UnicodeBlock LISU = block("LISU", 0xa4d0, 0xa4ff);
  public static final UnicodeBlock VAI = block("VAI", 0xa500, 0xa63f);
  public static final UnicodeBlock CYRILLIC_EXTENDED_B = block("CYRILLIC_EXTENDED_B", 0xa640, 0xa69f);
  public static final UnicodeBlock BAMUM = block("BAMUM", 0xa6a0, 0xa6ff);
  public static final UnicodeBlock MODIFIER_TONE_LETTERS = block("MODIFIER_TONE_LETTERS", 0xa700, 0xa71f);
  public static final UnicodeBlock LATIN_EXTENDED_D = block("LATIN_EXTENDED_D", 0xa720, 0xa7ff);
  public static final UnicodeBlock SYLOTI_NAGRI = block("SYLOTI_NAGRI", 0xa800, 0xa82f);
  public static final UnicodeBlock COMMON_INDIC_NUMBER_FORMS = block("COMMON_INDIC_NUMBER_FORMS", 0xa830, 0xa83f);
  public static final UnicodeBlock PHAGS_PA = block("PHAGS_PA", 0xa840, 0xa87f);
  public static final UnicodeBlock SAURASHTRA = block("SAURASHTRA", 0xa880, 0xa8df);
  public static final UnicodeBlock DEVANAGARI_EXTENDED = block("DEVANAGARI_EXTENDED", 0xa8e0, 0xa8ff);
  public static final UnicodeBlock KAYAH_LI = block("KAYAH_LI", 0xa900, 0xa92f);
  public static final UnicodeBlock REJANG = block("REJANG", 0xa930, 0xa95f);
  public static final UnicodeBlock HANGUL_JAMO_EXTENDED_A = block("HANGUL_JAMO_EXTENDED_A", 0xa960, 0xa97f);
  public static final UnicodeBlock JAVANESE = block("JAVANESE", 0xa980, 0xa9df);
  public static final UnicodeBlock MYANMAR_EXTENDED_B = block("MYANMAR_EXTENDED_B", 0xa9e0, 0xa9ff);
  public static final UnicodeBlock CHAM = block("CHAM", 0xaa00, 0xaa5f);
  public static final UnicodeBlock MYANMAR_EXTENDED_A = block("MYANMAR_EXTENDED_A", 0xaa60, 0xaa7f);
  public static final UnicodeBlock TAI_VIET = block("TAI_VIET", 0xaa80, 0xaadf);
  public static final UnicodeBlock MEETEI_MAYEK_EXTENSIONS = block("MEETEI_MAYEK_EXTENSIONS", 0xaae0, 0xaaff);
  public static final UnicodeBlock ETHIOPIC_EXTENDED_A = block("ETHIOPIC_EXTENDED_A", 0xab00, 0xab2f);
  public static final UnicodeBlock LATIN_EXTENDED_E = block("LATIN_EXTENDED_E", 0xab30, 0xab6f);
  public static final UnicodeBlock CHEROKEE_SUPPLEMENT = block("CHEROKEE_SUPPLEMENT", 0xab70, 0xabbf);
  public static final UnicodeBlock MEETEI_MAYEK = block("MEETEI_MAYEK", 0xabc0, 0xabff);
  public static final UnicodeBlock HANGUL_SYLLABLES = block("HANGUL_SYLLABLES", 0xac00, 0xd7af);
  public static final UnicodeBlock HANGUL_JAMO_EXTENDED_B = block("HANGUL_JAMO_EXTENDED_B", 0xd7b0, 0xd7ff);
  public static final UnicodeBlock HIGH_SURROGATES = block("HIGH_SURROGATES", 0xd800, 0xdb7f);
  public static final UnicodeBlock HIGH_PRIVATE_USE_SURROGATES = block("HIGH_PRIVATE_USE_SURROGATES", 0xdb80, 0xdbff);
  public static final UnicodeBlock LOW_SURROGATES = block("LOW_SURROGATES", 0xdc00, 0xdfff);
  public static final UnicodeBlock PRIVATE_USE_AREA = block("PRIVATE_USE_AREA", 0xe000, 0xf8ff);
  public static final UnicodeBlock CJK_COMPATIBILITY_IDEOGRAPHS = block("CJK_COMPATIBILITY_IDEOGRAPHS", 0xf900, 0xfaff);
  public static final UnicodeBlock ALPHABETIC_PRESENTATION_FORMS = block(
    "ALPHABETIC_PRESENTATION_FORMS",
    0xfb00,
    0xfb4f
  );
  public static final UnicodeBlock ARABIC_PRESENTATION_FORMS_A = block("ARABIC_PRESENTATION_FORMS_A", 0xfb50, 0xfdff);
  public static final UnicodeBlock VARIATION_SELECTORS = block("VARIATION_SELECTORS", 0xfe00, 0xfe0f);
  public static final UnicodeBlock VERTICAL_FORMS = block("VERTICAL_FORMS", 0xfe10, 0xfe1f);
  public static final UnicodeBlock COMBINING_HALF_MARKS = block("COMBINING_HALF_MARKS", 0xfe20, 0xfe2f);
  public static final UnicodeBlock CJK_COMPATIBILITY_FORMS = block("CJK_COMPATIBILITY_FORMS", 0xfe30, 0xfe4f);
  public static final UnicodeBlock SMALL_FORM_VARIANTS = block("SMALL_FORM_VARIANTS", 0xfe50, 0xfe6f);
  public static final UnicodeBlock ARABIC_PRESENTATION_FORMS_B = block("ARABIC_PRESENTATION_FORMS_B", 0xfe70, 0xfeff);
  public static final UnicodeBlock HALFWIDTH_AND_FULLWIDTH_FORMS = block(
    "HALFWIDTH_AND_FULLWIDTH_FORMS",
    0xff00,
    0xffef
  );
  public static final UnicodeBlock SPECIALS = block("SPECIALS", 0xfff0, 0xffff);
  public static final UnicodeBlock LINEAR_B_SYLLABARY = block("LINEAR_B_SYLLABARY", 0x10000, 0x1007f);
  public static final UnicodeBlock LINEAR_B_IDEOGRAMS = block("LINEAR_B_IDEOGRAMS", 0x10080, 0x100ff);
  public static final UnicodeBlock AEGEAN_NUMBERS = block("AEGEAN_NUMBERS", 0x10100, 0x1013f);
  public static final UnicodeBlock ANCIENT_GREEK_NUMBERS = block("ANCIENT_GREEK_NUMBERS", 0x10140, 0x1018f);
  public static final UnicodeBlock ANCIENT_SYMBOLS = block("ANCIENT_SYMBOLS", 0x10190, 0x101cf);
  public static final UnicodeBlock PHAISTOS_DISC = block("PHAISTOS_DISC", 0x101d0, 0x101ff);
  public static final UnicodeBlock LYCIAN = block("LYCIAN", 0x10280, 0x1029f);
  public static final UnicodeBlock CARIAN = block("CARIAN", 0x102a0, 0x102df);
  public static final UnicodeBlock COPTIC_EPACT_NUMBERS = block("COPTIC_EPACT_NUMBERS", 0x102e0, 0x102ff);
  public static final UnicodeBlock OLD_ITALIC = block("OLD_ITALIC", 0x10300, 0x1032f);
  public static final UnicodeBlock GOTHIC = block("GOTHIC", 0x10330, 0x1034f);
  public static final UnicodeBlock OLD_PERMIC = block("OLD_PERMIC", 0x10350, 0x1037f);
  public static final UnicodeBlock UGARITIC = block("UGARITIC", 0x10380, 0x1039f);
  public static final UnicodeBlock OLD_PERSIAN = block("OLD_PERSIAN", 0x103a0, 0x103df);
  public static final UnicodeBlock DESERET = block("DESERET", 0x10400, 0x1044f);
  public static final UnicodeBlock SHAVIAN = block("SHAVIAN", 0x10450, 0x1047f);
  public static final UnicodeBlock OSMANYA = block("OSMANYA", 0x10480, 0x104af);
  public static final UnicodeBlock OSAGE = block("OSAGE", 0x104b0, 0x104ff);
  public static final UnicodeBlock ELBASAN = block("ELBASAN", 0x10500, 0x1052f);
  public static final UnicodeBlock CAUCASIAN_ALBANIAN = block("CAUCASIAN_ALBANIAN", 0x10530, 0x1056f);
  public static final UnicodeBlock VITHKUQI = block("VITHKUQI", 0x10570, 0x105bf);
  public static final UnicodeBlock LINEAR_A = block("LINEAR_A", 0x10600, 0x1077f);
  public static final UnicodeBlock LATIN_EXTENDED_F = block("LATIN_EXTENDED_F", 0x10780, 0x107bf);
  public static final UnicodeBlock CYPRIOT_SYLLABARY = block("CYPRIOT_SYLLABARY", 0x10800, 0x1083f);
  public static final UnicodeBlock IMPERIAL_ARAMAIC = block("IMPERIAL_ARAMAIC", 0x10840, 0x1085f);
  public static final UnicodeBlock PALMYRENE = block("PALMYRENE", 0x10860, 0x1087f);
  public static final UnicodeBlock NABATAEAN = block("NABATAEAN", 0x10880, 0x108af);
  public static final UnicodeBlock HATRAN = block("HATRAN", 0x108e0, 0x108ff);
  public static final UnicodeBlock PHOENICIAN = block("PHOENICIAN", 0x10900, 0x1091f);
  public static final UnicodeBlock LYDIAN = block("LYDIAN", 0x10920, 0x1093f);
  public static final UnicodeBlock MEROITIC_HIEROGLYPHS = block("MEROITIC_HIEROGLYPHS", 0x10980, 0x1099f);
  public static final UnicodeBlock MEROITIC_CURSIVE = block("MEROITIC_CURSIVE", 0x109a0, 0x109ff);
  public static final UnicodeBlock KHAROSHTHI = block("KHAROSHTHI", 0x10a00, 0x10a5f);
  public static final UnicodeBlock OLD_SOUTH_ARABIAN = block("OLD_SOUTH_ARABIAN", 0x10a60, 0x10a7f);
  public static final UnicodeBlock OLD_NORTH_ARABIAN = block("OLD_NORTH_ARABIAN", 0x10a80, 0x10a9f);
  public static final UnicodeBlock MANICHAEAN = block("MANICHAEAN", 0x10ac0, 0x10aff);
  public static final UnicodeBlock AVESTAN = block("AVESTAN", 0x10b00, 0x10b3f);
  public static final UnicodeBlock INSCRIPTIONAL_PARTHIAN = block("INSCRIPTIONAL_PARTHIAN", 0x10b40, 0x10b5f);
  public static final UnicodeBlock INSCRIPTIONAL_PAHLAVI = block("INSCRIPTIONAL_PAHLAVI", 0x10b60, 0x10b7f);
  public static final UnicodeBlock PSALTER_PAHLAVI = block("PSALTER_PAHLAVI", 0x10b80, 0x10baf);
  public static final UnicodeBlock OLD_TURKIC = block("OLD_TURKIC", 0x10c00, 0x10c4f);
  public static final UnicodeBlock OLD_HUNGARIAN = block("OLD_HUNGARIAN", 0x10c80, 0x10cff);
  public static final UnicodeBlock HANIFI_ROHINGYA = block("HANIFI_ROHINGYA", 0x10d00, 0x10d3f);
  public static final UnicodeBlock RUMI_NUMERAL_SYMBOLS = block("RUMI_NUMERAL_SYMBOLS", 0x10e60, 0x10e7f);
  public static final UnicodeBlock YEZIDI = block("YEZIDI", 0x10e80, 0x10ebf);
  public static final UnicodeBlock ARABIC_EXTENDED_C = block("ARABIC_EXTENDED_C", 0x10ec0, 0x10eff);
  public static final UnicodeBlock OLD_SOGDIAN = block("OLD_SOGDIAN", 0x10f00, 0x10f2f);
  public static final UnicodeBlock SOGDIAN = block("SOGDIAN", 0x10f30, 0x10f6f);
  public static final UnicodeBlock OLD_UYGHUR = block("OLD_UYGHUR", 0x10f70, 0x10faf);
  public static final UnicodeBlock CHORASMIAN = block("CHORASMIAN", 0x10fb0, 0x10fdf);
  public static final UnicodeBlock ELYMAIC = block("ELYMAIC", 0x10fe0, 0x10fff);
  public static final UnicodeBlock BRAHMI = block("BRAHMI", 0x11000, 0x1107f);
  public static final UnicodeBlock KAITHI = block("KAITHI", 0x11080, 0x110cf);
  public static final UnicodeBlock SORA_SOMPENG = block("SORA_SOMPENG", 0x110d0, 0x110ff);
  public static final UnicodeBlock CHAKMA = block("CHAKMA", 0x11100, 0x1114f);
  public static final UnicodeBlock MAHAJANI = block("MAHAJANI", 0x11150, 0x1117f);
  public static final UnicodeBlock SHARADA = block("SHARADA", 0x11180, 0x111df);
  public static final UnicodeBlock SINHALA_ARCHAIC_NUMBERS = block("SINHALA_ARCHAIC_NUMBERS", 0x111e0, 0x111ff);
  public static final UnicodeBlock KHOJKI = block("KHOJKI", 0x11200, 0x1124f);
  public static final UnicodeBlock MULTANI = block("MULTANI", 0x11280, 0x112af);
  public static final UnicodeBlock KHUDAWADI = block("KHUDAWADI", 0x112b0, 0x112ff);
  public static final UnicodeBlock GRANTHA = block("GRANTHA", 0x11300, 0x1137f);
  public static final UnicodeBlock NEWA = block("NEWA", 0x11400, 0x1147f);
  public static final UnicodeBlock TIRHUTA = block("TIRHUTA", 0x11480, 0x114df);
  public static final UnicodeBlock SIDDHAM = block("SIDDHAM", 0x11580, 0x115ff);
  public static final UnicodeBlock MODI = block("MODI", 0x11600, 0x1165f);
  public static final UnicodeBlock MONGOLIAN_SUPPLEMENT = block("MONGOLIAN_SUPPLEMENT", 0x11660, 0x1167f);
  public static final UnicodeBlock TAKRI = block("TAKRI", 0x11680, 0x116cf);
  public static final UnicodeBlock AHOM = block("AHOM", 0x11700, 0x1173f);
  public static final UnicodeBlock DOGRA = block("DOGRA", 0x11800, 0x1184f);
  public static final UnicodeBlock WARANG_CITI = block("WARANG_CITI", 0x118a0, 0x118ff);
  public static final UnicodeBlock DIVES_AKURU = block("DIVES_AKURU", 0x11900, 0x1195f);
  public static final UnicodeBlock NANDINAGARI = block("NANDINAGARI", 0x119a0, 0x119ff);
  public static final UnicodeBlock ZANABAZAR_SQUARE = block("ZANABAZAR_SQUARE", 0x11a00, 0x11a4f);
  public static final UnicodeBlock SOYOMBO = block("SOYOMBO", 0x11a50, 0x11aaf);
  public static final UnicodeBlock UNIFIED_CANADIAN_ABORIGINAL_SYLLABICS_EXTENDED_A = block(
    "UNIFIED_CANADIAN_ABORIGINAL_SYLLABICS_EXTENDED_A",
    0x11ab0,
    0x11abf
  );
  public static final UnicodeBlock PAU_CIN_HAU = block("PAU_CIN_HAU", 0x11ac0, 0x11aff);
  public static final UnicodeBlock DEVANAGARI_EXTENDED_A = block("DEVANAGARI_EXTENDED_A", 0x11b00, 0x11b5f);
  public static final UnicodeBlock BHAIKSUKI = block("BHAIKSUKI", 0x11c00, 0x11c6f);
  public static final UnicodeBlock MARCHEN = block("MARCHEN", 0x11c70, 0x11cbf);
  public static final UnicodeBlock MASARAM_GONDI = block("MASARAM_GONDI", 0x11d00, 0x11d5f);
  public static final UnicodeBlock GUNJALA_GONDI = block("GUNJALA_GONDI", 0x11d60, 0x11daf);
  public static final UnicodeBlock MAKASAR = block("MAKASAR", 0x11ee0, 0x11eff);
  public static final UnicodeBlock KAWI = block("KAWI", 0x11f00, 0x11f5f);
  public static final UnicodeBlock LISU_SUPPLEMENT = block("LISU_SUPPLEMENT", 0x11fb0, 0x11fbf);
  public static final UnicodeBlock TAMIL_SUPPLEMENT = block("TAMIL_SUPPLEMENT", 0x11fc0, 0x11fff);
  public static final UnicodeBlock CUNEIFORM = block("CUNEIFORM", 0x12000, 0x123ff);
  public static final UnicodeBlock CUNEIFORM_NUMBERS_AND_PUNCTUATION = block(
    "CUNEIFORM_NUMBERS_AND_PUNCTUATION",
    0x12400,
    0x1247f
  );
  public static final UnicodeBlock EARLY_DYNASTIC_CUNEIFORM = block("EARLY_DYNASTIC_CUNEIFORM", 0x12480, 0x1254f);
  public static final UnicodeBlock CYPRO_MINOAN = block("CYPRO_MINOAN", 0x12f90, 0x12fff);
  public static final UnicodeBlock EGYPTIAN_HIEROGLYPHS = block("EGYPTIAN_HIEROGLYPHS", 0x13000, 0x1342f);
  public static final UnicodeBlock EGYPTIAN_HIEROGLYPH_FORMAT_CONTROLS = block(
    "EGYPTIAN_HIEROGLYPH_FORMAT_CONTROLS",
    0x13430,
    0x1343f
  );
  public static final UnicodeBlock ANATOLIAN_HIEROGLYPHS = block("ANATOLIAN_HIEROGLYPHS", 0x14400, 0x1467f);
  public static final UnicodeBlock BAMUM_SUPPLEMENT = block("BAMUM_SUPPLEMENT", 0x16800, 0x16a3f);
  public static final UnicodeBlock MRO = block("MRO", 0x16a40, 0x16a6f);
  public static final UnicodeBlock TANGSA = block("TANGSA", 0x16a70, 0x16acf);
  public static final UnicodeBlock BASSA_VAH = block("BASSA_VAH", 0x16ad0, 0x16aff);
  public static final UnicodeBlock PAHAWH_HMONG = block("PAHAWH_HMONG", 0x16b00, 0x16b8f);
  public static final UnicodeBlock MEDEFAIDRIN = block("MEDEFAIDRIN", 0x16e40, 0x16e9f);
  public static final UnicodeBlock MIAO = block("MIAO", 0x16f00, 0x16f9f);
  public static final UnicodeBlock IDEOGRAPHIC_SYMBOLS_AND_PUNCTUATION = block(
    "IDEOGRAPHIC_SYMBOLS_AND_PUNCTUATION",
    0x16fe0,
    0x16fff
  );
  public static final UnicodeBlock TANGUT = block("TANGUT", 0x17000, 0x187ff);
  public static final UnicodeBlock TANGUT_COMPONENTS = block("TANGUT_COMPONENTS", 0x18800, 0x18aff);
  public static final UnicodeBlock KHITAN_SMALL_SCRIPT = block("KHITAN_SMALL_SCRIPT", 0x18b00, 0x18cff);
  public static final UnicodeBlock TANGUT_SUPPLEMENT = block("TANGUT_SUPPLEMENT", 0x18d00, 0x18d8f);
  public static final UnicodeBlock KANA_EXTENDED_B = block("KANA_EXTENDED_B", 0x1aff0, 0x1afff);
  public static final UnicodeBlock KANA_SUPPLEMENT = block("KANA_SUPPLEMENT", 0x1b000, 0x1b0ff);
  public static final UnicodeBlock KANA_EXTENDED_A = block("KANA_EXTENDED_A", 0x1b100, 0x1b12f);
  public static final UnicodeBlock SMALL_KANA_EXTENSION = block("SMALL_KANA_EXTENSION", 0x1b130, 0x1b16f);
  public static final UnicodeBlock NUSHU = block("NUSHU", 0x1b170, 0x1b2ff);
  public static final UnicodeBlock DUPLOYAN = block("DUPLOYAN", 0x1bc00, 0x1bc9f);
  public static final UnicodeBlock SHORTHAND_FORMAT_CONTROLS = block("SHORTHAND_FORMAT_CONTROLS", 0x1bca0, 0x1bcaf);
  public static final UnicodeBlock ZNAMENNY_MUSICAL_NOTATION = block("ZNAMENNY_MUSICAL_NOTATION", 0x1cf00, 0x1cfcf);
  public static final UnicodeBlock BYZANTINE_MUSICAL_SYMBOLS = block("BYZANTINE_MUSICAL_SYMBOLS", 0x1d000, 0x1d0ff);
  public static final UnicodeBlock MUSICAL_SYMBOLS = block("MUSICAL_SYMBOLS", 0x1d100, 0x1d1ff);
  public static final UnicodeBlock ANCIENT_GREEK_MUSICAL_NOTATION = block(
    "ANCIENT_GREEK_MUSICAL_NOTATION",
    0x1d200,
    0x1d24f
  );
  public static final UnicodeBlock KAKTOVIK_NUMERALS = block("KAKTOVIK_NUMERALS", 0x1d2c0, 0x1d2df);
  public static final UnicodeBlock MAYAN_NUMERALS = block("MAYAN_NUMERALS", 0x1d2e0, 0x1d2ff);
  public static final UnicodeBlock TAI_XUAN_JING_SYMBOLS = block("TAI_XUAN_JING_SYMBOLS", 0x1d300, 0x1d35f);
  public static final UnicodeBlock COUNTING_ROD_NUMERALS = block("COUNTING_ROD_NUMERALS", 0x1d360, 0x1d37f);
  public static final UnicodeBlock MATHEMATICAL_ALPHANUMERIC_SYMBOLS = block(
    "MATHEMATICAL_ALPHANUMERIC_SYMBOLS",
    0x1d400,
    0x1d7ff
  );
  public static final UnicodeBlock SUTTON_SIGNWRITING = block("SUTTON_SIGNWRITING", 0x1d800, 0x1daaf);
  public static final UnicodeBlock LATIN_EXTENDED_G = block("LATIN_EXTENDED_G", 0x1df00, 0x1dfff);
  public static final UnicodeBlock GLAGOLITIC_SUPPLEMENT = block("GLAGOLITIC_SUPPLEMENT", 0x1e000, 0x1e02f);
  public static final UnicodeBlock CYRILLIC_EXTENDED_D = block("CYRILLIC_EXTENDED_D", 0x1e030, 0x1e08f);
  public static final UnicodeBlock NYIAKENG_PUACHUE_HMONG = block("NYIAKENG_PUACHUE_HMONG", 0x1e100, 0x1e14f);
  public static final UnicodeBlock TOTO = block("TOTO", 0x1e290, 0x1e2bf);
  public static final UnicodeBlock WANCHO = block("WANCHO", 0x1e2c0, 0x1e2ff);
  public static final UnicodeBlock NAG_MUNDARI = block("NAG_MUNDARI", 0x1e4d0, 0x1e4ff);
  public static final UnicodeBlock ETHIOPIC_EXTENDED_B = block("ETHIOPIC_EXTENDED_B", 0x1e7e0, 0x1e7ff);
  public static final UnicodeBlock MENDE_KIKAKUI = block("MENDE_KIKAKUI", 0x1e800, 0x1e8df);
  public static final UnicodeBlock ADLAM = block("ADLAM", 0x1e900, 0x1e95f);
  public static final UnicodeBlock INDIC_SIYAQ_NUMBERS = block("INDIC_SIYAQ_NUMBERS", 0x1ec70, 0x1ecbf);
  public static final UnicodeBlock OTTOMAN_SIYAQ_NUMBERS = block("OTTOMAN_SIYAQ_NUMBERS", 0x1ed00, 0x1ed4f);
  public static final UnicodeBlock ARABIC_MATHEMATICAL_ALPHABETIC_SYMBOLS = block(
    "ARABIC_MATHEMATICAL_ALPHABETIC_SYMBOLS",
    0x1ee00,
    0x1eeff
  );
  public static final UnicodeBlock MAHJONG_TILES = block("MAHJONG_TILES", 0x1f000, 0x1f02f);
  public static final UnicodeBlock DOMINO_TILES = block("DOMINO_TILES", 0x1f030, 0x1f09f);
  public static final UnicodeBlock PLAYING_CARDS = block("PLAYING_CARDS", 0x1f0a0, 0x1f0ff);
  public static final UnicodeBlock ENCLOSED_ALPHANUMERIC_SUPPLEMENT = block(
    "ENCLOSED_ALPHANUMERIC_SUPPLEMENT",
    0x1f100,
    0x1f1ff
  );
  public static final UnicodeBlock ENCLOSED_IDEOGRAPHIC_SUPPLEMENT = block(
    "ENCLOSED_IDEOGRAPHIC_SUPPLEMENT",
    0x1f200,
    0x1f2ff
  );
  public static final UnicodeBlock MISCELLANEOUS_SYMBOLS_AND_PICTOGRAPHS = block(
    "MISCELLANEOUS_SYMBOLS_AND_PICTOGRAPHS",
    0x1f300,
    0x1f5ff
  );
  public static final UnicodeBlock EMOTICONS = block("EMOTICONS", 0x1f600, 0x1f64f);
  public static final UnicodeBlock ORNAMENTAL_DINGBATS = block("ORNAMENTAL_DINGBATS", 0x1f650, 0x1f67f);
  public static final UnicodeBlock TRANSPORT_AND_MAP_SYMBOLS = block("TRANSPORT_AND_MAP_SYMBOLS", 0x1f680, 0x1f6ff);
  public static final UnicodeBlock ALCHEMICAL_SYMBOLS = block("ALCHEMICAL_SYMBOLS", 0x1f700, 0x1f77f);
  public static final UnicodeBlock GEOMETRIC_SHAPES_EXTENDED = block("GEOMETRIC_SHAPES_EXTENDED", 0x1f780, 0x1f7ff);
  public static final UnicodeBlock SUPPLEMENTAL_ARROWS_C = block("SUPPLEMENTAL_ARROWS_C", 0x1f800, 0x1f8ff);
  public static final UnicodeBlock SUPPLEMENTAL_SYMBOLS_AND_PICTOGRAPHS = block(
    "SUPPLEMENTAL_SYMBOLS_AND_PICTOGRAPHS",
    0x1f900,
    0x1f9ff
  );
  public static final UnicodeBlock CHESS_SYMBOLS = block("CHESS_SYMBOLS", 0x1fa00, 0x1fa6f);
  public static final UnicodeBlock SYMBOLS_AND_PICTOGRAPHS_EXTENDED_A = block(
    "SYMBOLS_AND_PICTOGRAPHS_EXTENDED_A",
    0x1fa70,
    0x1faff
  );
  public static final UnicodeBlock SYMBOLS_FOR_LEGACY_COMPUTING = block(
    "SYMBOLS_FOR_LEGACY_COMPUTING",
    0x1fb00,
    0x1fbff
  );
  public static final UnicodeBlock CJK_UNIFIED_IDEOGRAPHS_EXTENSION_B = block(
    "CJK_UNIFIED_IDEOGRAPHS_EXTENSION_B",
    0x20000,
    0x2a6df
  );
  public static final UnicodeBlock CJK_UNIFIED_IDEOGRAPHS_EXTENSION_C = block(
    "CJK_UNIFIED_IDEOGRAPHS_EXTENSION_C",
    0x2a700,
    0x2b73f
  );
  public static final UnicodeBlock CJK_UNIFIED_IDEOGRAPHS_EXTENSION_D = block(
    "CJK_UNIFIED_IDEOGRAPHS_EXTENSION_D",
    0x2b740,
    0x2b81f
  );
  public static final UnicodeBlock CJK_UNIFIED_IDEOGRAPHS_EXTENSION_E = block(
    "CJK_UNIFIED_IDEOGRAPHS_EXTENSION_E",
    0x2b820,
    0x2ceaf
  );
  public static final UnicodeBlock CJK_UNIFIED_IDEOGRAPHS_EXTENSION_F = block(
    "CJK_UNIFIED_IDEOGRAPHS_EXTENSION_F",
    0x2ceb0,
    0x2ebef
  );
  public static final UnicodeBlock CJK_COMPATIBILITY_IDEOGRAPHS_SUPPLEMENT = block(
    "CJK_COMPATIBILITY_IDEOGRAPHS_SUPPLEMENT",
    0x2f800,
    0x2fa1f
  );
  public static final UnicodeBlock CJK_UNIFIED_IDEOGRAPHS_EXTENSION_G = block(
    "CJK_UNIFIED_IDEOGRAPHS_EXTENSION_G",
    0x30000,
    0x3134f
  );
  public static final UnicodeBlock CJK_UNIFIED_IDEOGRAPHS_EXTENSION_H = block(
    "CJK_UNIFIED_IDEOGRAPHS_EXTENSION_H",
    0x31350,
    0x323af
  );
  public static final UnicodeBlock TAGS = block("TAGS", 0xe0000, 0xe007f);
  public static final UnicodeBlock VARIATION_SELECTORS_SUPPLEMENT = block(
    "VARIATION_SELECTORS_SUPPLEMENT",
    0xe0100,
    0xe01ef
  );
  public static final UnicodeBlock SUPPLEMENTARY_PRIVATE_USE_AREA_A = block(
    "SUPPLEMENTARY_PRIVATE_USE_AREA_A",
    0xf0000,
    0xfffff
  );
  public static final UnicodeBlock SUPPLEMENTARY_PRIVATE_USE_AREA_B = block(
    "SUPPLEMENTARY_PRIVATE_USE_AREA_B",
    0x100000,
    0x10ffff
  );

  UnicodeBlocks(String name) {
    super(name);
  }

  private static UnicodeBlock block(String name, int first, int last) {
    UnicodeBlock block = new UnicodeBlock(name, first, last);
    ALL.add(block);
    return block;
  }
}
