package eve.database;

import eve.data.HasProperties;
import eve.sys.Handle;
import java.io.IOException;

/** A file of records that are read into and written from data objects. */
public interface Database extends DatabaseTypes, HasProperties {
  String CreatedSortName = "_ByCreated";
  int FIELD_MODIFIER_INTEGER_AUTO_INCREMENT = 1;
  String ModifiedBySortName = "_ByModifiedBy";
  String ModifiedSortName = "_ByModified";
  String OidSortName = "_ByOID";
  int SYNC_SLOW = 1;
  int SYNC_STORE_CREATION_DATE = 2;
  int SYNC_STORE_MODIFICATION_DATE = 4;
  int SYNC_STORE_MODIFIED_BY = 8;
  String SyncSortName = "_BySync";

  void setObjectClass(Object objectOrClass) throws IllegalArgumentException;
  Class getObjectClass();
  Object getNewDataObject() throws IllegalStateException;
  int[] setFields(Object object) throws IllegalArgumentException;
  int[] setFields(Object object, String names) throws IllegalArgumentException;
  int[] getFields();
  int findField(String name);
  String getFieldName(int field);
  int addSort(String name, int options, int field) throws IllegalArgumentException;
  int addSort(String name, int options, String fields) throws IllegalArgumentException;
  int findSort(String name);
  int[] getSorts();
  String getSortName(int sort);
  FoundEntries getEntries() throws IOException;
  FoundEntries getEntries(int sort) throws IOException;
  FoundEntries getFoundEntries(Handle handle, int sort) throws IOException;
  long getEntriesCount() throws IOException;
  boolean isOpenForReadWrite();
  void save() throws IOException;
  void close() throws IOException;
  void delete() throws IOException;
}
