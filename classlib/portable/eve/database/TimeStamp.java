package eve.database;

import eve.sys.Time;

/** The value of a TIMESTAMP field. */
public class TimeStamp extends Time {}
