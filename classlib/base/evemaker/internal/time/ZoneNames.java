package evemaker.internal.time;

import evemaker.internal.text.CodeTable;

/** The ids and abbreviations of zones that Java has and the host lacks. */
public final class ZoneNames {

  private static final String ALIASES =
    " ACT=Australia/Darwin AET=Australia/Sydney AGT=America/Argentina/Buenos_Aires ART=Africa/Cairo" +
    " AST=America/Anchorage BET=America/Sao_Paulo BST=Asia/Dhaka CAT=Africa/Harare CNT=America/St_Johns" +
    " CST=America/Chicago CTT=Asia/Shanghai EAT=Africa/Addis_Ababa ECT=Europe/Paris EST=Etc/GMT+5 HST=Etc/GMT+10" +
    " IET=America/Indiana/Indianapolis IST=Asia/Kolkata JST=Asia/Tokyo MIT=Pacific/Apia MST=Etc/GMT+7" +
    " NET=Asia/Yerevan NST=Pacific/Auckland PLT=Asia/Karachi PNT=America/Phoenix PRT=America/Puerto_Rico" +
    " PST=America/Los_Angeles SST=Pacific/Guadalcanal VST=Asia/Ho_Chi_Minh";
  /** By English name, where the abbreviation is not its initials. */
  private static final String ABBREVIATIONS =
    " AcreStandard=ACT AcreSummer=ACST Afghanistan=AFT AlaskaDaylight=AKDT AlaskaStandard=AKST AmazonStandard=AMT" +
    " AmazonSummer=AMST AmericanSamoaStandard=SST ArgentinaStandard=ART ArgentinaSummer=ARST ArmeniaStandard=AMT" +
    " ArmeniaSummer=AMST AzerbaijanStandard=AZT AzerbaijanSummer=AZST AzoresStandard=AZOT AzoresSummer=AZOST" +
    " BangladeshStandard=BDT BangladeshSummer=BDST Bhutan=BTT Bolivia=BOT BrasiliaStandard=BRT BrasiliaSummer=BRST" +
    " Brunei=BNT CapeVerdeStandard=CVT CentralEuropeanStandard=CET CentralIndonesia=WITA ChamorroStandard=ChST" +
    " ChathamDaylight=CHADT ChathamStandard=CHAST ChileStandard=CLT ChileSummer=CLST ChristmasIsland=CXT Chuuk=CHUT" +
    " CocosIslands=CCT ColombiaStandard=COT ColombiaSummer=COST CookIslandsStandard=CKT CookIslandsSummer=CKHST" +
    " CoordinatedUniversal=UTC Davis=DAVT Dumontd\u2019Urville=DDUT EasterIslandStandard=EAST" +
    " EasterIslandSummer=EASST EasternEuropeanStandard=EET EasternIndonesia=WIT Ecuador=ECT" +
    " FalklandIslandsStandard=FKT FalklandIslandsSummer=FKST FernandodeNoronhaStandard=FNT FijiStandard=FJT" +
    " FijiSummer=FJST FrenchGuiana=GFT FrenchSouthern&Antarctic=TFT Galapagos=GALT Gambier=GAMT GeorgiaStandard=GET" +
    " GeorgiaSummer=GEST GilbertIslands=GILT GreenlandStandard=WGT GreenlandSummer=WGST Guyana=GYT" +
    " HongKongStandard=HKT Indochina=ICT IranDaylight=IRDT IranStandard=IRST IrkutskStandard=IRKT" +
    " IrkutskSummer=IRKST KamchatkaStandard=ANAT KamchatkaSummer=PETST Kazakhstan=AQTT KhovdStandard=HOVT" +
    " KhovdSummer=HOVST Kosrae=KOST KrasnoyarskStandard=KRAT KrasnoyarskSummer=KRAST Kyrgyzstan=KGT LineIslands=LINT" +
    " MagadanStandard=MAGT MagadanSummer=MAGST Malaysia=MYT Maldives=MVT Marquesas=MART MarshallIslands=MHT" +
    " MauritiusStandard=MUT MauritiusSummer=MUST Mawson=MAWT MexicanPacificDaylight=MDT MexicanPacificStandard=MST" +
    " MoscowStandard=MSK MoscowSummer=MSD Myanmar=MMT Nauru=NRT Nepal=NPT NewCaledoniaStandard=NCT Niue=NUT" +
    " NorfolkIslandDaylight=NFST NorfolkIslandStandard=NFT OmskStandard=OMST OmskSummer=OMSST PakistanStandard=PKT" +
    " PakistanSummer=PKST Palau=PWT PapuaNewGuinea=PGT ParaguayStandard=PYT ParaguaySummer=PYST PeruStandard=PET" +
    " PeruSummer=PEST PhilippineSummer=PDT PhoenixIslands=PHOT Pitcairn=PST Pohnpei=PONT Rothera=ROTT" +
    " R\u00e9union=RET SamaraStandard=SAMT SamaraSummer=SAMST SamoaDaylight=WSDT SamoaStandard=WSST Seychelles=SCT" +
    " SingaporeStandard=SGT SolomonIslands=SBT SouthGeorgia=GST St.Pierre&MiquelonDaylight=PMDT" +
    " St.Pierre&MiquelonStandard=PMST Suriname=SRT Syowa=SYOT Tahiti=TAHT TaiwanDaylight=CDT TaiwanStandard=CST" +
    " Tajikistan=TJT Tokelau=TKT TongaStandard=TOT TongaSummer=TOST TurkmenistanStandard=TMT Tuvalu=TVT" +
    " T\u00fcrkiyeStandard=TRT UlaanbaatarStandard=ULAT UlaanbaatarSummer=ULAST UruguayStandard=UYT" +
    " UruguaySummer=UYST UzbekistanStandard=UZT VanuatuStandard=VUT VanuatuSummer=VUST Venezuela=VET" +
    " VladivostokStandard=VLAT VladivostokSummer=VLAST Vostok=VOST WakeIsland=WAKT WesternEuropeanStandard=WET" +
    " WesternIndonesia=WIB YakutskStandard=YAKT YakutskSummer=YAKST YekaterinburgStandard=YEKT" +
    " YekaterinburgSummer=YEKST Yukon=MST";

  private ZoneNames() {}

  public static String[] aliases() {
    return CodeTable.keys(ALIASES);
  }

  public static String regionOf(String id) {
    String region = id.length() == 3 ? CodeTable.find(ALIASES, id) : null;
    return region == null ? id : region;
  }

  public static String abbreviation(String englishName) {
    if (englishName.startsWith("GMT")) return englishName;
    String known = CodeTable.find(ABBREVIATIONS, englishName.replace(" Time", "").replace(" ", ""));
    if (known != null) return known;
    StringBuilder initials = new StringBuilder();
    for (char c : englishName.toCharArray()) if (c >= 'A' && c <= 'Z') initials.append(c);
    return initials.toString();
  }
}
