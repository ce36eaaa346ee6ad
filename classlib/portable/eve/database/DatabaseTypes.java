package eve.database;

/** The types of a database's fields, and the options of its sorts. */
public interface DatabaseTypes {
  int BOOLEAN = 3;
  int BYTE_ARRAY = 6;
  int CREATED_FIELD = 0xfff3;
  int DATE = 9;
  int DATE_TIME = 7;
  int DECIMAL = 8;
  int DOUBLE = 5;
  int FIRST_SPECIAL_FIELD = 0xfff1;
  int FLAGS_FIELD = 0xfff5;
  int FLAG_SYNCHRONIZED = 0x4000000;
  int INTEGER = 1;
  int JAVA_OBJECT = 12;
  int LONG = 2;
  int MAX_ID = 0xfff0;
  int MODIFIED_BY_FIELD = 0xfff8;
  int MODIFIED_FIELD = 0xfff4;
  int NAME_FIELD = 0xfff1;
  int OBJECT_BYTES_FIELD = 0xfff7;
  int OBJECT_TEXT_FIELD = 0xfff6;
  int OID_FIELD = 0xfff2;
  int OPTION_ERROR_ON_NEED_REINDEX = 1;
  int PLAIN_DATE = 13;
  int PLAIN_TIME = 14;
  int SORT_DATE_ONLY = 8;
  int SORT_IGNORE_CASE = 2;
  int SORT_TIME_ONLY = 16;
  int SORT_UNKNOWN_IS_GREATER_THAN_KNOWN = 0;
  int SORT_UNKNOWN_IS_LESS_THAN_KNOWN = 4;
  int STRING = 4;
  int TIME = 10;
  int TIMESTAMP = 11;

  int[] reservedFieldIDs = {
    NAME_FIELD,
    OID_FIELD,
    CREATED_FIELD,
    MODIFIED_FIELD,
    FLAGS_FIELD,
    OBJECT_TEXT_FIELD,
    OBJECT_BYTES_FIELD,
    MODIFIED_BY_FIELD,
  };
  String[] reservedFieldNames = {
    "EntryName",
    "EntryOID",
    "CreatedDate",
    "ModifiedDate",
    "EntryFlags",
    "ObjectText",
    "ObjectBytes",
    "ModifiedBy",
  };
  String[] reservedFieldHeaders = {
    "Entry Name",
    "Entry OID",
    "Created Date",
    "Modified Date",
    "Entry Flags",
    "Object Text",
    "Object Bytes",
    "Modified By",
  };
  int[] reservedFieldTypes = { STRING, LONG, DATE_TIME, DATE_TIME, INTEGER, STRING, BYTE_ARRAY, INTEGER };
}
