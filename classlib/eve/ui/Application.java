package eve.ui;

import eve.sys.Vm;

/** Starts and ends a program that has a user interface. */
public class Application {

  public static void startApplication(String[] arguments) {
    Vm.startEve(arguments);
  }

  public static void exit(int status) {
    Vm.exit(status);
  }
}
