package eve.database;

import eve.io.CorruptedDataException;

/** Bytes that are not a record. */
public class BadRecordFormatException extends CorruptedDataException {

  public BadRecordFormatException() {
    super("A field of the record is cut off or of no known type");
  }
}
