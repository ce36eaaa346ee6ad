package evemaker.internal.text;

import java.util.Locale;

/**
 * The patterns and abbreviations that Java 17 has for common locales. The host's are from a later release of Unicode's
 * locale data, and differ enough that a date written by the one cannot be read by the other.
 */
public final class CommonLocales {

  // The lines of a locale's entry. The first three run from the full style to the short.
  public static final int DATES = 0;
  public static final int TIMES = 1;
  public static final int BETWEEN_DATE_AND_TIME = 2;
  public static final int SHORT_MONTHS = 3;
  public static final int SHORT_WEEKDAYS = 4;
  public static final int HALF_DAYS = 5;
  public static final int NUMBER_SYMBOLS = 6;
  public static final int PERCENT_AND_CURRENCY = 7;

  private CommonLocales() {}

  /** Null for any other locale. */
  public static String[] line(Locale locale, int line) {
    String entry = entry(locale.toLanguageTag());
    return entry == null ? null : entry.split("\n")[line].split("\\|", -1);
  }

  private static String entry(String tag) {
    switch (tag) {
      case "cs-CZ":
      case "cs":
        return (
          "EEEE d. MMMM y|d. MMMM y|d. M. y|dd.MM.yy\n" +
          "H:mm:ss zzzz|H:mm:ss z|H:mm:ss|H:mm\n | | | \n" +
          "led|úno|bře|dub|kvě|čvn|čvc|srp|zář|říj|lis|pro\nne|po|út|st|čt|pá|so\ndop.|odp.\n" +
          "\u00a0|,|\u00a0|,|0|-|%|E|NaN\n#,##0\u00a0%|#,##0.00\u00a0¤"
        );
      case "da-DK":
      case "da":
        return (
          "EEEE 'den' d. MMMM y|d. MMMM y|d. MMM y|dd.MM.y\n" +
          "HH.mm.ss zzzz|HH.mm.ss z|HH.mm.ss|HH.mm\n 'kl'. | 'kl'. | | \n" +
          "jan.|feb.|mar.|apr.|maj|jun.|jul.|aug.|sep.|okt.|nov.|dec.\nsøn.|man.|tir.|ons.|tor.|fre.|lør.\nAM|PM\n" +
          ".|,|.|,|0|-|%|E|NaN\n#,##0\u00a0%|#,##0.00\u00a0¤"
        );
      case "de-AT":
        return (
          "EEEE, d. MMMM y|d. MMMM y|dd.MM.y|dd.MM.yy\n" +
          "HH:mm:ss zzzz|HH:mm:ss z|HH:mm:ss|HH:mm\n 'um' | 'um' |, |, \n" +
          "Jän.|Feb.|März|Apr.|Mai|Juni|Juli|Aug.|Sep.|Okt.|Nov.|Dez.\nSo.|Mo.|Di.|Mi.|Do.|Fr.|Sa.\nAM|PM\n" +
          "\u00a0|,|.|,|0|-|%|E|NaN\n#,##0\u00a0%|¤\u00a0#,##0.00"
        );
      case "de-CH":
        return (
          "EEEE, d. MMMM y|d. MMMM y|dd.MM.y|dd.MM.yy\n" +
          "HH:mm:ss zzzz|HH:mm:ss z|HH:mm:ss|HH:mm\n 'um' | 'um' |, |, \n" +
          "Jan.|Feb.|März|Apr.|Mai|Juni|Juli|Aug.|Sept.|Okt.|Nov.|Dez.\nSo.|Mo.|Di.|Mi.|Do.|Fr.|Sa.\nAM|PM\n" +
          "’|.|’|.|0|-|%|E|NaN\n#,##0%|¤\u00a0#,##0.00;¤-#,##0.00"
        );
      case "de-DE":
      case "de":
        return (
          "EEEE, d. MMMM y|d. MMMM y|dd.MM.y|dd.MM.yy\n" +
          "HH:mm:ss zzzz|HH:mm:ss z|HH:mm:ss|HH:mm\n 'um' | 'um' |, |, \n" +
          "Jan.|Feb.|März|Apr.|Mai|Juni|Juli|Aug.|Sept.|Okt.|Nov.|Dez.\nSo.|Mo.|Di.|Mi.|Do.|Fr.|Sa.\nAM|PM\n" +
          ".|,|.|,|0|-|%|E|NaN\n#,##0\u00a0%|#,##0.00\u00a0¤"
        );
      case "en-AU":
        return (
          "EEEE, d MMMM y|d MMMM y|d MMM y|d/M/yy\n" +
          "h:mm:ss a zzzz|h:mm:ss a z|h:mm:ss a|h:mm a\n 'at' | 'at' |, |, \n" +
          "Jan|Feb|Mar|Apr|May|June|July|Aug|Sept|Oct|Nov|Dec\nSun|Mon|Tue|Wed|Thu|Fri|Sat\nam|pm\n" +
          ",|.|,|.|0|-|%|e|NaN\n#,##0%|¤#,##0.00"
        );
      case "en-CA":
        return (
          "EEEE, MMMM d, y|MMMM d, y|MMM d, y|y-MM-dd\n" +
          "h:mm:ss a zzzz|h:mm:ss a z|h:mm:ss a|h:mm a\n 'at' | 'at' |, |, \n" +
          "Jan.|Feb.|Mar.|Apr.|May|Jun.|Jul.|Aug.|Sep.|Oct.|Nov.|Dec.\nSun.|Mon.|Tue.|Wed.|Thu.|Fri.|Sat.\na.m.|p.m.\n" +
          ",|.|,|.|0|-|%|e|NaN\n#,##0%|¤#,##0.00"
        );
      case "en-GB":
        return (
          "EEEE, d MMMM y|d MMMM y|d MMM y|dd/MM/y\n" +
          "HH:mm:ss zzzz|HH:mm:ss z|HH:mm:ss|HH:mm\n 'at' | 'at' |, |, \n" +
          "Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sept|Oct|Nov|Dec\nSun|Mon|Tue|Wed|Thu|Fri|Sat\nam|pm\n" +
          ",|.|,|.|0|-|%|E|NaN\n#,##0%|¤#,##0.00"
        );
      case "en-IN":
        return (
          "EEEE, d MMMM, y|d MMMM y|dd-MMM-y|dd/MM/yy\n" +
          "h:mm:ss a zzzz|h:mm:ss a z|h:mm:ss a|h:mm a\n 'at' | 'at' |, |, \n" +
          "Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec\nSun|Mon|Tue|Wed|Thu|Fri|Sat\nam|pm\n" +
          ",|.|,|.|0|-|%|E|NaN\n#,##0%|¤#,##0.00"
        );
      case "es-ES":
      case "es":
        return (
          "EEEE, d 'de' MMMM 'de' y|d 'de' MMMM 'de' y|d MMM y|d/M/yy\n" +
          "H:mm:ss (zzzz)|H:mm:ss z|H:mm:ss|H:mm\n, |, | | \n" +
          "ene|feb|mar|abr|may|jun|jul|ago|sept|oct|nov|dic\ndom|lun|mar|mié|jue|vie|sáb\na.\u00a0m.|p.\u00a0m.\n" +
          ".|,|.|,|0|-|%|E|NaN\n#,##0\u00a0%|#,##0.00\u00a0¤"
        );
      case "es-MX":
        return (
          "EEEE, d 'de' MMMM 'de' y|d 'de' MMMM 'de' y|d MMM y|dd/MM/yy\n" +
          "HH:mm:ss zzzz|HH:mm:ss z|HH:mm:ss|HH:mm\n, |, | | \n" +
          "ene.|feb.|mar.|abr.|may.|jun.|jul.|ago.|sep.|oct.|nov.|dic.\ndom|lun|mar|mié|jue|vie|sáb\na.\u00a0m.|p.\u00a0m.\n" +
          ",|.|,|.|0|-|%|E|NaN\n#,##0\u00a0%|¤#,##0.00"
        );
      case "fi-FI":
      case "fi":
        return (
          "EEEE d. MMMM y|d. MMMM y|d.M.y|d.M.y\n" +
          "H.mm.ss zzzz|H.mm.ss z|H.mm.ss|H.mm\n 'klo' | 'klo' | 'klo' | \n" +
          "tammik.|helmik.|maalisk.|huhtik.|toukok.|kesäk.|heinäk.|elok.|syysk.|lokak.|marrask.|jouluk.\nsu|ma|ti|ke|to|pe|la\nap.|ip.\n" +
          "\u00a0|,|\u00a0|,|0|−|%|E|epäluku\n#,##0\u00a0%|#,##0.00\u00a0¤"
        );
      case "fr-CA":
        return (
          "EEEE d MMMM y|d MMMM y|d MMM y|y-MM-dd\n" +
          "HH 'h' mm 'min' ss 's' zzzz|HH 'h' mm 'min' ss 's' z|HH 'h' mm 'min' ss 's'|HH 'h' mm\n 'à' | 'à' |, | \n" +
          "janv.|févr.|mars|avr.|mai|juin|juill.|août|sept.|oct.|nov.|déc.\ndim.|lun.|mar.|mer.|jeu.|ven.|sam.\na.m.|p.m.\n" +
          "\u00a0|,|\u00a0|,|0|-|%|E|NaN\n#,##0\u00a0%|#,##0.00\u00a0¤"
        );
      case "fr-FR":
      case "fr":
        return (
          "EEEE d MMMM y|d MMMM y|d MMM y|dd/MM/y\n" +
          "HH:mm:ss zzzz|HH:mm:ss z|HH:mm:ss|HH:mm\n 'à' | 'à' |, | \n" +
          "janv.|févr.|mars|avr.|mai|juin|juil.|août|sept.|oct.|nov.|déc.\ndim.|lun.|mar.|mer.|jeu.|ven.|sam.\nAM|PM\n" +
          "\u202f|,|\u202f|,|0|-|%|E|NaN\n#,##0\u00a0%|#,##0.00\u00a0¤"
        );
      case "it-IT":
      case "it":
        return (
          "EEEE d MMMM y|d MMMM y|d MMM y|dd/MM/yy\n" +
          "HH:mm:ss zzzz|HH:mm:ss z|HH:mm:ss|HH:mm\n | |, |, \n" +
          "gen|feb|mar|apr|mag|giu|lug|ago|set|ott|nov|dic\ndom|lun|mar|mer|gio|ven|sab\nAM|PM\n" +
          ".|,|.|,|0|-|%|E|NaN\n#,##0%|#,##0.00\u00a0¤"
        );
      case "ja-JP":
      case "ja":
        return (
          "y年M月d日EEEE|y年M月d日|y/MM/dd|y/MM/dd\n" +
          "H時mm分ss秒 zzzz|H:mm:ss z|H:mm:ss|H:mm\n | | | \n" +
          "1月|2月|3月|4月|5月|6月|7月|8月|9月|10月|11月|12月\n日|月|火|水|木|金|土\n午前|午後\n" +
          ",|.|,|.|0|-|%|E|NaN\n#,##0%|¤#,##0.00"
        );
      case "ko-KR":
      case "ko":
        return (
          "y년 M월 d일 EEEE|y년 M월 d일|y. M. d.|yy. M. d.\n" +
          "a h시 m분 s초 zzzz|a h시 m분 s초 z|a h:mm:ss|a h:mm\n | | | \n" +
          "1월|2월|3월|4월|5월|6월|7월|8월|9월|10월|11월|12월\n일|월|화|수|목|금|토\n오전|오후\n" +
          ",|.|,|.|0|-|%|E|NaN\n#,##0%|¤#,##0.00"
        );
      case "nb-NO":
      case "nb":
        return (
          "EEEE d. MMMM y|d. MMMM y|d. MMM y|dd.MM.y\n" +
          "HH:mm:ss zzzz|HH:mm:ss z|HH:mm:ss|HH:mm\n 'kl'. | 'kl'. |, |, \n" +
          "jan.|feb.|mar.|apr.|mai|jun.|jul.|aug.|sep.|okt.|nov.|des.\nsøn.|man.|tir.|ons.|tor.|fre.|lør.\na.m.|p.m.\n" +
          "\u00a0|,|\u00a0|,|0|−|%|E|NaN\n#,##0\u00a0%|¤\u00a0#,##0.00"
        );
      case "nl-NL":
      case "nl":
        return (
          "EEEE d MMMM y|d MMMM y|d MMM y|dd-MM-y\n" +
          "HH:mm:ss zzzz|HH:mm:ss z|HH:mm:ss|HH:mm\n 'om' | 'om' | | \n" +
          "jan.|feb.|mrt.|apr.|mei|jun.|jul.|aug.|sep.|okt.|nov.|dec.\nzo|ma|di|wo|do|vr|za\na.m.|p.m.\n" +
          ".|,|.|,|0|-|%|E|NaN\n#,##0%|¤\u00a0#,##0.00;¤\u00a0-#,##0.00"
        );
      case "pl-PL":
      case "pl":
        return (
          "EEEE, d MMMM y|d MMMM y|d MMM y|dd.MM.y\n" +
          "HH:mm:ss zzzz|HH:mm:ss z|HH:mm:ss|HH:mm\n | |, |, \n" +
          "sty|lut|mar|kwi|maj|cze|lip|sie|wrz|paź|lis|gru\nniedz.|pon.|wt.|śr.|czw.|pt.|sob.\nAM|PM\n" +
          "\u00a0|,|\u00a0|,|0|-|%|E|NaN\n#,##0%|#,##0.00\u00a0¤"
        );
      case "pt-BR":
      case "pt":
        return (
          "EEEE, d 'de' MMMM 'de' y|d 'de' MMMM 'de' y|d 'de' MMM 'de' y|dd/MM/y\n" +
          "HH:mm:ss zzzz|HH:mm:ss z|HH:mm:ss|HH:mm\n | | | \n" +
          "jan.|fev.|mar.|abr.|mai.|jun.|jul.|ago.|set.|out.|nov.|dez.\ndom.|seg.|ter.|qua.|qui.|sex.|sáb.\nAM|PM\n" +
          ".|,|.|,|0|-|%|E|NaN\n#,##0%|¤\u00a0#,##0.00"
        );
      case "ru-RU":
      case "ru":
        return (
          "EEEE, d MMMM y 'г'.|d MMMM y 'г'.|d MMM y 'г'.|dd.MM.y\n" +
          "HH:mm:ss zzzz|HH:mm:ss z|HH:mm:ss|HH:mm\n, |, |, |, \n" +
          "янв.|февр.|мар.|апр.|мая|июн.|июл.|авг.|сент.|окт.|нояб.|дек.\nвс|пн|вт|ср|чт|пт|сб\nAM|PM\n" +
          "\u00a0|,|\u00a0|,|0|-|%|E|не\u00a0число\n#,##0\u00a0%|#,##0.00\u00a0¤"
        );
      case "sv-SE":
      case "sv":
        return (
          "EEEE d MMMM y|d MMMM y|d MMM y|y-MM-dd\n" +
          "HH:mm:ss zzzz|HH:mm:ss z|HH:mm:ss|HH:mm\n | | | \n" +
          "jan.|feb.|mars|apr.|maj|juni|juli|aug.|sep.|okt.|nov.|dec.\nsön|mån|tis|ons|tors|fre|lör\nfm|em\n" +
          "\u00a0|,|\u00a0|,|0|−|%|×10^|NaN\n#,##0\u00a0%|#,##0.00\u00a0¤"
        );
      case "tr-TR":
      case "tr":
        return (
          "d MMMM y EEEE|d MMMM y|d MMM y|d.MM.y\n" +
          "HH:mm:ss zzzz|HH:mm:ss z|HH:mm:ss|HH:mm\n | | | \n" +
          "Oca|Şub|Mar|Nis|May|Haz|Tem|Ağu|Eyl|Eki|Kas|Ara\nPaz|Pzt|Sal|Çar|Per|Cum|Cmt\nÖÖ|ÖS\n" +
          ".|,|.|,|0|-|%|E|NaN\n%#,##0|¤#,##0.00"
        );
      case "zh-CN":
      case "zh":
        return (
          "y年M月d日EEEE|y年M月d日|y年M月d日|y/M/d\n" +
          "zzzz ah:mm:ss|z ah:mm:ss|ah:mm:ss|ah:mm\n | | | \n" +
          "1月|2月|3月|4月|5月|6月|7月|8月|9月|10月|11月|12月\n周日|周一|周二|周三|周四|周五|周六\n上午|下午\n" +
          ",|.|,|.|0|-|%|E|NaN\n#,##0%|¤#,##0.00"
        );
      case "zh-TW":
        return (
          "y年M月d日 EEEE|y年M月d日|y年M月d日|y/M/d\n" +
          "ah:mm:ss [zzzz]|ah:mm:ss [z]|ah:mm:ss|ah:mm\n | | | \n" +
          "1月|2月|3月|4月|5月|6月|7月|8月|9月|10月|11月|12月\n週日|週一|週二|週三|週四|週五|週六\n上午|下午\n" +
          ",|.|,|.|0|-|%|E|非數值\n#,##0%|¤#,##0.00"
        );
      default:
        return null;
    }
  }
}
