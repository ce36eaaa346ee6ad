import eve.net.Net;
import eve.sys.*;
import eve.ui.launcher.VMApp;
import eve.util.*;
import java.net.*;
import java.util.*;

/** Registry keys, the cache, class files, addresses and the Launcher's records. */
public class EveMachine extends Facts {

  public static class Held {

    public int n = 1;

    public void cached() {
      n++;
    }
  }

  public static class Face implements Textable, DataInterface {

    FieldTransfer transfer;
    int updates;

    public String getText() {
      return "9";
    }

    public void setText(String text) {}

    public FieldTransfer getFieldTransfer() {
      return transfer;
    }

    public void setFieldTransfer(FieldTransfer given) {
      transfer = given;
    }

    public void updateFrom(FieldTransfer given) {
      updates++;
    }

    public void updateTo(FieldTransfer given) {}
  }

  static class Zones extends SimpleDateFormat {

    Zones() {
      super("y");
    }

    Object read(String text) throws Exception {
      SimpleTimeZone zone = new SimpleTimeZone(0, "x");
      return all(parseTimeZoneOffset(text, 1, zone), zone.getRawOffset());
    }
  }

  public static void main(String[] args) throws Exception {
    Vm.startEve(args);
    registry();
    objects();
    InetAddress any = InetAddress.getByName("0.0.0.0");
    InetAddress other = InetAddress.getByAddress(new byte[] { 10, 0, 0, 9 });
    show("addresses", () -> all(Net.fixLocalAddress(any, other), Net.fixLocalAddress(other, any)));
    show("no tray", () -> all(Device.createTaskbarEntry(), Device.getTaskbarEntry("x"), Device.preloadVm(true)));
    for (boolean onlyInFolders : new boolean[] { true, false }) {
      StringBuffer started = new StringBuffer();
      show("exec", () ->
        all(Vm.tryExecCommandLine("echo hi", new String[] { "/none", "/bin" }, onlyInFolders, started) != null, started)
      );
    }
    for (String text : new String[] { " GMT+02:00", " -0130 ", " GMT", " -05:00" })
      show("zone" + text, () -> new Zones().read(text));
    VMApp app = new VMApp();
    show("application", () -> all(app.category, app.execWithEve));
    app.textDecode("startClass=a.B&name=Hello+There&args=x+y&target=/a/inst.eve&install=1&vmArgs=/p5");
    show("decoded", () -> all(app.startClass, app.name, app.args, app.target, app.install, app.vmArgs));
    Vm.exit(0);
  }

  static Object[] facts(IRegistryKey key) {
    IRegistryKey parent = key.getParentKey();
    return all(
      key.getKeyName(),
      key.getFullKeyPath(),
      key.keyExists(),
      parent == null ? null : parent.getFullKeyPath()
    );
  }

  static void registry() {
    show("none here", () ->
      all(
        Registry.writeRegistryString("a", "b", "v"),
        Registry.readRegistryString("a", "b"),
        Registry.getRemoteRegistry()
      )
    );
    Map content = new TreeMap();
    MapRegistryKey root = new MapRegistryKey("root", content);
    IRegistryKey key = root.getSubKey("a\\b");
    show("keys", () -> all(facts(root), facts(key)));
    show("making", () ->
      all(
        key.setValue("x", 1),
        key.createKey(false),
        key.createKey(true),
        key.createKey(true),
        key.setValue("n", 1),
        content
      )
    );
    show("setting", () ->
      all(key.setValue(null, "default"), key.setValue("y", count(2)), key.setExpandingString("e", "%A%"))
    );
    show("values", () ->
      all(key.getValue("n"), key.getValue("N"), key.getValue(""), key.getValue("y"), key.getValue("e").getClass())
    );
    for (String name : new String[] { "c", "B" }) root.getSubKey(name).createKey(true);
    for (int options : new int[] { 0, IRegistryKey.GET_INDEXES, IRegistryKey.GET_INDEXES_AS_LONGS }) {
      show("listing " + options, () -> new MapRegistryKey("root", content).getSubKeys(options));
    }
    Hashtable own = new Hashtable();
    Registry.registries.put(Registry.REGISTRY_LOCAL, new MapRegistryKey("root", own));
    show("replaced", () ->
      all(
        Registry.writeRegistryValue("p\\q", "v", 5),
        own,
        Registry.readRegistryString("p\\q", "v"),
        Registry.readRegistryValue("p", "v")
      )
    );
    StringBuffer rest = new StringBuffer();
    show("roots", () ->
      all(
        eve.sys.registry.Registry.roots,
        eve.sys.registry.Registry.toRootAndPath("HKEY_CURRENT_USER\\a\\b", rest),
        rest
      )
    );
  }

  static void objects() throws Exception {
    Held first = new Held();
    Held second = new Held();
    show("cache", () ->
      all(
        Cache.put(first),
        Cache.returnCached("r", second),
        first.n,
        Cache.get(Held.class) == first,
        Cache.tryGet(Held.class) == second,
        Cache.tryGet(Held.class)
      )
    );
    Reflection.InstanceField field = new Reflection.InstanceField(second, Held.class.getField("n"));
    show("field", () ->
      all(
        field.get().getInt(),
        field.setData(new Wrapper().setInt(7)).trySet(),
        second.n,
        field.setData(new Wrapper().setObject("x")).trySet()
      )
    );
    Face face = new Face();
    FieldTransfer transfer = new FieldTransfer(first, "n", new Face());
    show("transfer", () ->
      all(
        transfer.getFor(second, face) == face.transfer,
        transfer.dataObject == first,
        transfer.updateFrom(second, face) == transfer,
        face.updates
      )
    );
    WeakSet kept = new WeakSet(true);
    kept.add(new Object());
    System.gc();
    show("kept", kept::count);
    Reflection.cacheMethod(Held.class, "cached()V");
    show("kept method", () -> Reflection.getMethod(Held.class, "cached()V", false));
    Vm.eveMainSetNoVisibleWindow();
    show("no window", Vm::getVmFlags);
    Handle handle = new Handle();
    int change = handle.changed();
    show("unseen", () -> handle.waitChangeAccepted(change, 10));
    handle.changeAccepted();
    show("seen", () -> handle.waitChangeAccepted(change, 10));
    SystemMessage message = new SystemMessage();
    for (int type : new int[] { 15, 256, 265, 275, 522 }) {
      message.type = type;
      show("message " + type, () ->
        all(message.isKey(), message.isMouse(), message.isPen(), message.isPaint(), message.isTimer())
      );
    }
    Event cause = new Event();
    show("deferred", () -> new DeferredEvent(cause, null).cause == cause);
    ClassFile.ClassConstantData pool = new ClassFile(
      new ByteArray(unhex("cafebabe0000002d0005070002010003612f420700040100012e0021000100030000000000000000"))
    ).constantData;
    show("pool", () ->
      all(
        pool.size(),
        pool.getEndingOffset(),
        pool.getType(1),
        pool.getClassName(1),
        pool.getClassNameIndex(3),
        pool.offsetOfData(2, 1, "text"),
        pool.getUtfString(2).size,
        pool.getUtfString(2).bytes
      )
    );
    show("not a class", () -> pool.getClassName(2));
    ThreadPool threads = new ThreadPool(2, 3, true, true);
    Handle ran = new Handle();
    threads.addTask(() -> ran.succeed("ran"));
    show("threads", () ->
      all(threads.minThreads, threads.maxThreads, threads.waitTime, threads.getDaemon(), ran.waitForReturnValue())
    );
  }
}
