package eve.sys;

import eve.util.mString;

/** The two-letter and three-letter codes of ISO 3166, for the countries that have a locale. */
final class CountryCodes {

  private static final String PAIRS =
    "AEARE ALALB ARARG ATAUT AUAUS BABIH BEBEL BGBGR BHBHR BOBOL BRBRA BYBLR CACAN CHCHE CLCHL CNCHN " +
    "COCOL CRCRI CUCUB CYCYP CZCZE DEDEU DKDNK DODOM DZDZA ECECU EEEST EGEGY ESESP FIFIN FRFRA GBGBR " +
    "GRGRC GTGTM HKHKG HNHND HRHRV HUHUN IDIDN IEIRL ILISR ININD IQIRQ ISISL ITITA JOJOR JPJPN KRKOR " +
    "KWKWT LBLBN LTLTU LULUX LVLVA LYLBY MAMAR MEMNE MKMKD MTMLT MXMEX MYMYS NINIC NLNLD NONOR NZNZL " +
    "OMOMN PAPAN PEPER PHPHL PLPOL PRPRI PTPRT PYPRY QAQAT ROROU RSSRB RURUS SASAU SDSDN SESWE SGSGP " +
    "SISVN SKSVK SVSLV SYSYR THTHA TNTUN TRTUR TWTWN UAUKR USUSA UYURY VEVEN VNVNM YEYEM ZAZAF";

  private CountryCodes() {}

  /** Gives the code of the other length, or "". */
  static String convert(String code) {
    for (String pair : mString.split(PAIRS, ' ')) {
      if (code.length() == 2 && pair.startsWith(code)) return pair.substring(2);
      if (code.length() == 3 && pair.endsWith(code)) return pair.substring(0, 2);
    }
    return "";
  }
}
