package java.lang;

import evemaker.internal.reflect.CallStack;
import java.io.FileDescriptor;
import java.net.InetAddress;
import java.security.AccessControlException;
import java.security.AccessController;
import java.security.Permission;
import java.util.Arrays;

/** A policy that a program may consult itself. None can be installed, and this one grants nothing. */
public class SecurityManager {

  protected boolean inCheck;

  public SecurityManager() {}

  public void checkPermission(Permission permission) {
    throw new AccessControlException("access denied " + permission);
  }

  public void checkPermission(Permission permission, Object context) {
    checkPermission(permission);
  }

  public void checkAccept(String host, int port) {
    checkPermission(new RuntimePermission("accept"));
  }

  public void checkAccess(Thread thread) {
    checkPermission(new RuntimePermission("modifyThread"));
  }

  public void checkAccess(ThreadGroup group) {
    checkPermission(new RuntimePermission("modifyThreadGroup"));
  }

  public void checkConnect(String host, int port) {
    checkPermission(new RuntimePermission("connect"));
  }

  public void checkConnect(String host, int port, Object context) {
    checkPermission(new RuntimePermission("connect"));
  }

  public void checkCreateClassLoader() {
    checkPermission(new RuntimePermission("createClassLoader"));
  }

  public void checkDelete(String file) {
    checkPermission(new RuntimePermission("delete"));
  }

  public void checkExec(String command) {
    checkPermission(new RuntimePermission("execute"));
  }

  public void checkExit(int status) {
    checkPermission(new RuntimePermission("exitVM"));
  }

  public void checkLink(String library) {
    checkPermission(new RuntimePermission("loadLibrary"));
  }

  public void checkListen(int port) {
    checkPermission(new RuntimePermission("listen"));
  }

  public void checkMemberAccess(Class<?> type, int which) {
    checkPermission(new RuntimePermission("accessDeclaredMembers"));
  }

  public void checkPackageAccess(String name) {
    checkPermission(new RuntimePermission("accessClassInPackage"));
  }

  public void checkPackageDefinition(String name) {
    checkPermission(new RuntimePermission("defineClassInPackage"));
  }

  public void checkPrintJobAccess() {
    checkPermission(new RuntimePermission("queuePrintJob"));
  }

  public void checkPropertiesAccess() {
    checkPermission(new RuntimePermission("accessProperties"));
  }

  public void checkPropertyAccess(String key) {
    checkPermission(new RuntimePermission("readProperty"));
  }

  public void checkRead(String file) {
    checkPermission(new RuntimePermission("read"));
  }

  public void checkRead(String file, Object context) {
    checkPermission(new RuntimePermission("read"));
  }

  public void checkSecurityAccess(String target) {
    checkPermission(new RuntimePermission("accessSecurity"));
  }

  public void checkSetFactory() {
    checkPermission(new RuntimePermission("setFactory"));
  }

  public void checkSystemClipboardAccess() {
    checkPermission(new RuntimePermission("accessClipboard"));
  }

  public void checkWrite(String file) {
    checkPermission(new RuntimePermission("write"));
  }

  public void checkRead(FileDescriptor file) {
    checkPermission(new RuntimePermission("readFileDescriptor"));
  }

  public void checkWrite(FileDescriptor file) {
    checkPermission(new RuntimePermission("writeFileDescriptor"));
  }

  public void checkMulticast(InetAddress group) {
    checkPermission(new RuntimePermission("multicast"));
  }

  public void checkMulticast(InetAddress group, byte timeToLive) {
    checkPermission(new RuntimePermission("multicast"));
  }

  public boolean checkTopLevelWindow(Object window) {
    try {
      checkPermission(new RuntimePermission("showWindowWithoutWarningBanner"));
      return true;
    } catch (SecurityException denied) {
      return false;
    }
  }

  public boolean getInCheck() {
    return inCheck;
  }

  public Object getSecurityContext() {
    return AccessController.getContext();
  }

  public ThreadGroup getThreadGroup() {
    return Thread.currentThread().getThreadGroup();
  }

  protected Class<?>[] getClassContext() {
    Class<?>[] classes = CallStack.classes();
    int first = 0;
    while (first < classes.length && classes[first] == SecurityManager.class) first++;
    return Arrays.copyOfRange(classes, first, classes.length);
  }

  protected int classDepth(String name) {
    Class<?>[] classes = getClassContext();
    for (int depth = 0; depth < classes.length; depth++) {
      if (classes[depth].getName().equals(name)) return depth;
    }
    return -1;
  }

  protected boolean inClass(String name) {
    return classDepth(name) >= 0;
  }

  /** The depth of the innermost call in a class from a loader of the program's own, or -1. */
  protected int classLoaderDepth() {
    Class<?>[] classes = getClassContext();
    for (int depth = 0; depth < classes.length; depth++) {
      ClassLoader loader = classes[depth].getClassLoader();
      if (loader != null && loader != ClassLoader.getSystemClassLoader()) return depth;
    }
    return -1;
  }

  protected boolean inClassLoader() {
    return classLoaderDepth() >= 0;
  }

  protected Class<?> currentLoadedClass() {
    return inClassLoader() ? getClassContext()[classLoaderDepth()] : null;
  }

  protected ClassLoader currentClassLoader() {
    return inClassLoader() ? currentLoadedClass().getClassLoader() : null;
  }
}
