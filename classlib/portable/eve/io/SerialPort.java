package eve.io;

import eve.util.ByteArray;
import eve.util.mString;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;

/** A serial device, set up through the system's stty or mode command. */
public class SerialPort {

  public static final int DEFAULT_FLOW_CONTROL = -1;
  public static final int EVENPARITY = 2;
  public static final int HARDWARE_FLOW_CONTROL = 1;
  public static final int MARKPARITY = 3;
  public static final int NOPARITY = 0;
  public static final int NO_FLOW_CONTROL = 0;
  public static final int ODDPARITY = 1;
  public static final int PURGE_ALL = -1;
  public static final int PURGE_RX_ABORT = 1;
  public static final int PURGE_RX_CLEAR = 2;
  public static final int PURGE_TX_ABORT = 4;
  public static final int PURGE_TX_CLEAR = 8;
  public static final int SOFTWARE_FLOW_CONTROL = 2;
  public static final int SPACEPARITY = 4;

  private static final boolean WINDOWS = java.io.File.separatorChar == '\\';
  private final String path;
  private final RandomStream device;
  private boolean inputShut;
  private boolean outputShut;

  public SerialPort(SerialPortSpecs specs) throws IOException {
    this(specs.portName, specs.baudRate, specs.bits, specs.parity, specs.stopBits);
    if (
      specs.flowControl == DEFAULT_FLOW_CONTROL ||
      setFlowControl(specs.flowControl) ||
      specs.flowControl == NO_FLOW_CONTROL
    ) return;
    device.close();
    throw new IOException("Cannot set the flow control of the serial port " + path);
  }

  public SerialPort(int number, int baudRate) throws IOException {
    this(portNumberToName(number), baudRate);
  }

  public SerialPort(int number, int baudRate, int bits, int parity, int stopBits) throws IOException {
    this(portNumberToName(number), baudRate, bits, parity, stopBits);
  }

  public SerialPort(String name, int baudRate) throws IOException {
    this(name, baudRate, 8, NOPARITY, 1);
  }

  public SerialPort(String name, int baudRate, int bits, int parity, int stopBits) throws IOException {
    name = name.replace(":", "");
    path = pathOf(name);
    if (!WINDOWS && !new File(path).exists()) throw new FileNotFoundException("There is no serial port " + path);
    if (WINDOWS) {
      run(
        "mode.com",
        name,
        "baud=" + baudRate,
        "data=" + bits,
        "parity=" + (parity == NOPARITY ? "n" : parity == ODDPARITY ? "o" : "e"),
        "stop=" + stopBits
      );
    } else {
      run(
        "stty",
        "-F",
        path,
        "raw",
        "-echo",
        "clocal",
        "" + baudRate,
        "cs" + bits,
        parity == NOPARITY ? "-parenb" : "parenb",
        parity == ODDPARITY ? "parodd" : "-parodd",
        stopBits == 2 ? "cstopb" : "-cstopb"
      );
    }
    device = new FileRandomStream(new java.io.File(path), RandomStream.READ_WRITE);
  }

  private static String pathOf(String name) {
    String bare = name.replace(":", "");
    return WINDOWS ? "\\\\.\\" + bare : bare.startsWith("/") ? bare : "/dev/" + bare;
  }

  public static boolean canOpen(String name) {
    java.io.File file = new java.io.File(pathOf(name));
    // Opening a Unix port that is not set up would wait for a carrier.
    if (!WINDOWS) return file.canRead() && file.canWrite();
    try {
      new java.io.FileInputStream(file).close();
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  /** False when the system refuses, and on Windows, where a port that is open cannot be set up again. */
  public boolean setFlowControl(int kind) {
    if (WINDOWS) return false;
    String software = kind == SOFTWARE_FLOW_CONTROL ? "" : "-";
    try {
      run(
        "stty",
        "-F",
        path,
        kind == HARDWARE_FLOW_CONTROL ? "crtscts" : "-crtscts",
        software + "ixon",
        software + "ixoff"
      );
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  private static void run(String... command) throws IOException {
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    ByteArray said = StreamUtils.readAllBytes(null, process.getInputStream(), null);
    try {
      if (process.waitFor() != 0) {
        throw new IOException("Cannot set up the serial port: " + new String(said.toBytes()).trim());
      }
    } catch (InterruptedException e) {
      throw new InterruptedIOException();
    }
  }

  public static String portNumberToName(int number) {
    return WINDOWS ? "COM" + number + ":" : "/dev/ttyS" + (number - 1);
  }

  /** On Windows, the usual names, whether or not a device answers to them. */
  public static String[] enumerateAvailablePorts() {
    if (WINDOWS) return mString.split("COM1:|COM2:|COM3:|COM4:|COM5:|COM6:|COM7:|COM8:|COM9:");
    String[] names = new File("/dev").listMultiple("ttyS*,ttyUSB*,ttyACM*,rfcomm*", File.LIST_FILES_ONLY);
    if (names == null) return new String[0];
    for (int i = 0; i < names.length; i++) names[i] = "/dev/" + names[i];
    return names;
  }

  public InputStream getInputStream() throws IOException {
    return new PartialInputStream(device) {
      public int read(byte[] bytes, int start, int length) throws IOException {
        return inputShut ? -1 : super.read(bytes, start, length);
      }
    };
  }

  public OutputStream getOutputStream() throws IOException {
    if (outputShut) throw new IOException("The port's output is shut down");
    return device.toOutputStream();
  }

  public void shutdownInput() throws IOException {
    inputShut = true;
  }

  public void shutdownOutput() throws IOException {
    outputShut = true;
  }

  public boolean isInputShutdown() {
    return inputShut;
  }

  public boolean isOutputShutdown() {
    return outputShut;
  }

  public void close() throws IOException {
    device.close();
  }

  /** Closes the port, and refuses any more reading or writing. */
  public void kill() throws IOException {
    shutdownInput();
    shutdownOutput();
    close();
  }
}
