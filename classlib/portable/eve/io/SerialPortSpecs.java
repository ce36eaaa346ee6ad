package eve.io;

import eve.data.DataObject;
import java.io.IOException;

/** The name and line settings of a serial port. */
public class SerialPortSpecs extends DataObject {

  public String portName = "";
  public int baudRate = 9600;
  public int bits = 8;
  public int parity;
  public int stopBits = 1;
  public int flowControl = -1;

  public SerialPort connect() throws IOException {
    return new SerialPort(this);
  }
}
