package eve.database;

import eve.data.DataObject;
import eve.data.PlainDate;
import eve.data.PlainTime;
import eve.math.Decimal;
import eve.sys.Time;

/** A sample data object, with a field of most types. */
public class TestData extends DataObject {

  public String lastName = "Brereton1";
  public String firstNames = "Michael Louis";
  public String gender = "M";
  public Time dob = new Time(1, 1, 1980);
  public Decimal salary = new Decimal("10000.00");
  public int retirementAge = 65;
  public boolean smoker;
  public PlainDate anniversary = new PlainDate(5, 8, 1994);
  public PlainTime birthTime = new PlainTime(10, 9, 0);

  public String getName() {
    return lastName + ", " + firstNames;
  }
}
