package java.util;

import evemaker.internal.host.LocaleData;
import evemaker.internal.text.CodeTable;
import java.io.Serializable;

/** A currency of ISO 4217. */
public final class Currency implements Serializable {

  private static final long serialVersionUID = -158308464356906721L;
  /** Each code has its number and its decimal places. */
  private static final String CURRENCIES =
    " ADP=0200 AED=7842 AFA=0042 AFN=9712 ALL=0082 AMD=0512 ANG=5322 AOA=9732 ARS=0322 ATS=0402 AUD=0362 AWG=5332" +
    " AYM=9452 AZM=0312 AZN=9442 BAM=9772 BBD=0522 BDT=0502 BEF=0560 BGL=1002 BGN=9752 BHD=0483 BIF=1080 BMD=0602" +
    " BND=0962 BOB=0682 BOV=9842 BRL=9862 BSD=0442 BTN=0642 BWP=0722 BYB=1120 BYN=9332 BYR=9740 BZD=0842 CAD=1242" +
    " CDF=9762 CHE=9472 CHF=7562 CHW=9482 CLF=9904 CLP=1520 CNY=1562 COP=1702 COU=9702 CRC=1882 CSD=8912 CUC=9312" +
    " CUP=1922 CVE=1322 CYP=1962 CZK=2032 DEM=2762 DJF=2620 DKK=2082 DOP=2142 DZD=0122 EEK=2332 EGP=8182 ERN=2322" +
    " ESP=7240 ETB=2302 EUR=9782 FIM=2462 FJD=2422 FKP=2382 FRF=2502 GBP=8262 GEL=9812 GHC=2882 GHS=9362 GIP=2922" +
    " GMD=2702 GNF=3240 GRD=3000 GTQ=3202 GWP=6242 GYD=3282 HKD=3442 HNL=3402 HRK=1912 HTG=3322 HUF=3482 IDR=3602" +
    " IEP=3722 ILS=3762 INR=3562 IQD=3683 IRR=3642 ISK=3520 ITL=3800 JMD=3882 JOD=4003 JPY=3920 KES=4042 KGS=4172" +
    " KHR=1162 KMF=1740 KPW=4082 KRW=4100 KWD=4143 KYD=1362 KZT=3982 LAK=4182 LBP=4222 LKR=1442 LRD=4302 LSL=4262" +
    " LTL=4402 LUF=4420 LVL=4282 LYD=4343 MAD=5042 MDL=4982 MGA=9692 MGF=4500 MKD=8072 MMK=1042 MNT=4962 MOP=4462" +
    " MRO=4782 MRU=9292 MTL=4702 MUR=4802 MVR=4622 MWK=4542 MXN=4842 MXV=9792 MYR=4582 MZM=5082 MZN=9432 NAD=5162" +
    " NGN=5662 NIO=5582 NLG=5282 NOK=5782 NPR=5242 NZD=5542 OMR=5123 PAB=5902 PEN=6042 PGK=5982 PHP=6082 PKR=5862" +
    " PLN=9852 PTE=6200 PYG=6000 QAR=6342 ROL=6420 RON=9462 RSD=9412 RUB=6432 RUR=8102 RWF=6460 SAR=6822 SBD=0902" +
    " SCR=6902 SDD=7362 SDG=9382 SEK=7522 SGD=7022 SHP=6542 SIT=7052 SKK=7032 SLE=9252 SLL=6942 SOS=7062 SRD=9682" +
    " SRG=7402 SSP=7282 STD=6782 STN=9302 SVC=2222 SYP=7602 SZL=7482 THB=7642 TJS=9722 TMM=7952 TMT=9342 TND=7883" +
    " TOP=7762 TPE=6260 TRL=7920 TRY=9492 TTD=7802 TWD=9012 TZS=8342 UAH=9802 UGX=8000 USD=8402 USN=9972 USS=9982" +
    " UYI=9400 UYU=8582 UZS=8602 VEB=8622 VED=9262 VEF=9372 VES=9282 VND=7040 VUV=5480 WST=8822 XAF=9500 XAG=961-" +
    " XAU=959- XBA=955- XBB=956- XBC=957- XBD=958- XCD=9512 XCG=5322 XDR=960- XFO=000- XFU=000- XOF=9520 XPD=964-" +
    " XPF=9530 XPT=962- XSU=994- XTS=963- XUA=965- XXX=999- YER=8862 YUM=8912 ZAR=7102 ZMK=8942 ZMW=9672 ZWD=7162" +
    " ZWG=9242 ZWL=9322 ZWN=9422 ZWR=9352";
  private static final String BY_COUNTRY =
    " AD=EUR AE=AED AF=AFN AG=XCD AI=XCD AL=ALL AM=AMD AO=AOA AQ= AR=ARS AS=USD AT=EUR AU=AUD AW=AWG AX=EUR AZ=AZN" +
    " BA=BAM BB=BBD BD=BDT BE=EUR BF=XOF BG=BGN BH=BHD BI=BIF BJ=XOF BL=EUR BM=BMD BN=BND BO=BOB BQ=USD BR=BRL" +
    " BS=BSD BT=BTN BV=NOK BW=BWP BY=BYN BZ=BZD CA=CAD CC=AUD CD=CDF CF=XAF CG=XAF CH=CHF CI=XOF CK=NZD CL=CLP" +
    " CM=XAF CN=CNY CO=COP CR=CRC CU=CUP CV=CVE CW=XCG CX=AUD CY=EUR CZ=CZK DE=EUR DJ=DJF DK=DKK DM=XCD DO=DOP" +
    " DZ=DZD EC=USD EE=EUR EG=EGP EH=MAD ER=ERN ES=EUR ET=ETB FI=EUR FJ=FJD FK=FKP FM=USD FO=DKK FR=EUR GA=XAF" +
    " GB=GBP GD=XCD GE=GEL GF=EUR GG=GBP GH=GHS GI=GIP GL=DKK GM=GMD GN=GNF GP=EUR GQ=XAF GR=EUR GS=GBP GT=GTQ" +
    " GU=USD GW=XOF GY=GYD HK=HKD HM=AUD HN=HNL HR=EUR HT=HTG HU=HUF ID=IDR IE=EUR IL=ILS IM=GBP IN=INR IO=USD" +
    " IQ=IQD IR=IRR IS=ISK IT=EUR JE=GBP JM=JMD JO=JOD JP=JPY KE=KES KG=KGS KH=KHR KI=AUD KM=KMF KN=XCD KP=KPW" +
    " KR=KRW KW=KWD KY=KYD KZ=KZT LA=LAK LB=LBP LC=XCD LI=CHF LK=LKR LR=LRD LS=LSL LT=EUR LU=EUR LV=EUR LY=LYD" +
    " MA=MAD MC=EUR MD=MDL ME=EUR MF=EUR MG=MGA MH=USD MK=MKD ML=XOF MM=MMK MN=MNT MO=MOP MP=USD MQ=EUR MR=MRU" +
    " MS=XCD MT=EUR MU=MUR MV=MVR MW=MWK MX=MXN MY=MYR MZ=MZN NA=NAD NC=XPF NE=XOF NF=AUD NG=NGN NI=NIO NL=EUR" +
    " NO=NOK NP=NPR NR=AUD NU=NZD NZ=NZD OM=OMR PA=PAB PE=PEN PF=XPF PG=PGK PH=PHP PK=PKR PL=PLN PM=EUR PN=NZD" +
    " PR=USD PS=ILS PT=EUR PW=USD PY=PYG QA=QAR RE=EUR RO=RON RS=RSD RU=RUB RW=RWF SA=SAR SB=SBD SC=SCR SD=SDG" +
    " SE=SEK SG=SGD SH=SHP SI=EUR SJ=NOK SK=EUR SL=SLE SM=EUR SN=XOF SO=SOS SR=SRD SS=SSP ST=STN SV=SVC SX=XCG" +
    " SY=SYP SZ=SZL TC=USD TD=XAF TF=EUR TG=XOF TH=THB TJ=TJS TK=NZD TL=USD TM=TMT TN=TND TO=TOP TR=TRY TT=TTD" +
    " TV=AUD TW=TWD TZ=TZS UA=UAH UG=UGX UM=USD US=USD UY=UYU UZ=UZS VA=EUR VC=XCD VE=VES VG=USD VI=USD VN=VND" +
    " VU=VUV WF=XPF WS=WST YE=YER YT=EUR ZA=ZAR ZM=ZMW ZW=ZWG XK=EUR";
  private static final Map<String, Currency> KNOWN = new HashMap<>();
  private final String currencyCode;

  private Currency(String code) {
    currencyCode = code;
  }

  public static synchronized Currency getInstance(String code) {
    if (code.length() != 3 || CodeTable.find(CURRENCIES, code) == null) throw new IllegalArgumentException();
    if (!KNOWN.containsKey(code)) KNOWN.put(code, new Currency(code));
    return KNOWN.get(code);
  }

  public static Currency getInstance(Locale locale) {
    String wished = locale.getUnicodeLocaleType("cu");
    if (wished != null && CodeTable.find(CURRENCIES, wished.toUpperCase()) != null) return getInstance(
      wished.toUpperCase()
    );
    String code = CodeTable.find(BY_COUNTRY, LocaleData.withRegionOverride(locale).getCountry());
    if (code == null) throw new IllegalArgumentException();
    return code.isEmpty() ? null : getInstance(code);
  }

  public static Set<Currency> getAvailableCurrencies() {
    Set<Currency> all = new HashSet<>();
    for (String code : CodeTable.keys(CURRENCIES)) all.add(getInstance(code));
    return all;
  }

  public String getCurrencyCode() {
    return currencyCode;
  }

  public int getNumericCode() {
    return Integer.parseInt(getNumericCodeAsString());
  }

  public String getNumericCodeAsString() {
    return CodeTable.find(CURRENCIES, currencyCode).substring(0, 3);
  }

  public int getDefaultFractionDigits() {
    return Character.digit(CodeTable.find(CURRENCIES, currencyCode).charAt(3), 10);
  }

  public String getSymbol() {
    return getSymbol(Locale.getDefault(Locale.Category.DISPLAY));
  }

  public String getSymbol(Locale in) {
    if (in.getLanguage().isEmpty() && currencyCode.equals("USD")) return "US$";
    return LocaleData.currencySymbol(in.toLanguageTag(), currencyCode);
  }

  public String getDisplayName() {
    return getDisplayName(Locale.getDefault(Locale.Category.DISPLAY));
  }

  public String getDisplayName(Locale in) {
    return LocaleData.displayName(in.toLanguageTag(), "currency", currencyCode);
  }

  public String toString() {
    return currencyCode;
  }

  private Object readResolve() {
    return getInstance(currencyCode);
  }
}
