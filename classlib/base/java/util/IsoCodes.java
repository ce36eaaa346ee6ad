package java.util;

/** The three-letter codes and currencies of the more common languages and countries. */
final class IsoCodes {

  private static final String LANGUAGES =
    " ar=ara bg=bul ca=cat cs=ces da=dan de=deu el=ell en=eng es=spa et=est fi=fin fr=fra he=heb hi=hin hr=hrv" +
    " hu=hun id=ind is=isl it=ita ja=jpn ko=kor lt=lit lv=lav nb=nob nl=nld no=nor pl=pol pt=por ro=ron ru=rus" +
    " sk=slk sl=slv sr=srp sv=swe th=tha tr=tur uk=ukr vi=vie zh=zho";
  private static final String COUNTRIES =
    " AR=ARG:ARS AT=AUT:EUR AU=AUS:AUD BE=BEL:EUR BR=BRA:BRL CA=CAN:CAD CH=CHE:CHF CN=CHN:CNY CZ=CZE:CZK" +
    " DE=DEU:EUR DK=DNK:DKK ES=ESP:EUR FI=FIN:EUR FR=FRA:EUR GB=GBR:GBP GR=GRC:EUR HU=HUN:HUF IE=IRL:EUR" +
    " IL=ISR:ILS IN=IND:INR IT=ITA:EUR JP=JPN:JPY KR=KOR:KRW MX=MEX:MXN NL=NLD:EUR NO=NOR:NOK NZ=NZL:NZD" +
    " PL=POL:PLN PT=PRT:EUR RU=RUS:RUB SE=SWE:SEK TR=TUR:TRY TW=TWN:TWD UA=UKR:UAH US=USA:USD ZA=ZAF:ZAR";

  private IsoCodes() {}

  private static String find(String table, String code, int offset) {
    int at = table.indexOf(" " + code + "=");
    return at < 0 ? null : table.substring(at + offset, at + offset + 3);
  }

  static String language(String code, Locale locale) {
    return longCode(LANGUAGES, "language", code, locale);
  }

  static String country(String code, Locale locale) {
    return longCode(COUNTRIES, "country", code, locale);
  }

  static String currencyOf(String country) {
    return find(COUNTRIES, country, 8);
  }

  private static String longCode(String table, String kind, String code, Locale locale) {
    String found = code.isEmpty() ? "" : find(table, code, 4);
    if (found == null) {
      throw new MissingResourceException(
        "Couldn't find 3-letter " + kind + " code for " + code,
        "FormatData_" + locale,
        code
      );
    }
    return found;
  }
}
