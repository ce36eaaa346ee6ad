package eve.database;

import java.io.IOException;

/** Sees each change before it is saved. The new entry is null for a deletion, and the old one for an addition. */
public interface DataValidator {
  void validateEntry(Database database, DatabaseEntry changed, DatabaseEntry old)
    throws InvalidDataException, IOException;
}
