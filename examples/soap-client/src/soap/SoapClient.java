package soap;

import eve.sys.Handle;
import eve.sys.Task;
import eve.ui.*;
import eve.ui.event.ControlEvent;
import java.nio.file.Paths;
import java.util.*;
import java.util.concurrent.Callable;
import org.w3c.dom.Document;

/** Calls SOAP services. What the status line says is also printed, as a log. */
public class SoapClient extends Form {

  private final Vault vault = new Vault(Paths.get("definitions.bin"));
  private final Map<Setting, Input> inputs = new EnumMap<>(Setting.class);
  private final Map<Control, Callable<String>> actions = new HashMap<>();
  private final Input passphrase = new Input();
  private final Choice names = new Choice();
  private final RequestPanel request = new RequestPanel();
  private final ReplyPanel reply = new ReplyPanel();
  private final Label status = new Label(1, 60);
  private SortedMap<String, Map<Setting, String>> definitions = new TreeMap<>();

  public SoapClient() {
    title = "SOAP client";
    passphrase.isPassword = true;
    CellPanel stored = new CellPanel();
    stored.addNext(new Label("Passphrase")).setCell(DONTSTRETCH);
    stored.addNext(passphrase).setPreferredSize(160, -1);
    stored.addNext(button("Unlock", this::unlock)).setCell(DONTSTRETCH);
    stored.addNext(names).setPreferredSize(160, -1);
    stored.addLast(button("Save", this::save)).setCell(DONTSTRETCH);
    addLast(stored).setCell(HSTRETCH);

    CellPanel settings = new CellPanel();
    for (Setting setting : Setting.values()) {
      Input input = new Input(setting.firstValue);
      input.isPassword = setting.isSecret();
      inputs.put(setting, input);
      settings.addNext(new Label(setting.label)).setCell(DONTSTRETCH);
      settings.addNext(input).setPreferredSize(220, -1);
      if (setting.ordinal() % 2 == 1) settings.endRow();
    }
    settings.addNext(button("Load", this::load));
    settings.addLast(button("Send", this::send));
    addLast(settings).setCell(HSTRETCH);
    addLast(new ScrollBarPanel(request)).setCell(HSTRETCH).setPreferredSize(620, 80);
    addLast(reply).setPreferredSize(620, 190);
    addLast(status).setCell(HSTRETCH);
  }

  private Button button(String label, Callable<String> action) {
    Button button = new Button(label);
    actions.put(button, action);
    return button;
  }

  public void shown() {
    super.shown();
    System.out.println("Ready at " + getWindow().getWindowRect(new eve.fx.Rect(), false));
  }

  public void onControlEvent(ControlEvent event) {
    if (event.type == ControlEvent.PRESSED && actions.containsKey(event.target)) perform(actions.get(event.target));
    else if (event.target == names && definitions.containsKey(names.getText())) perform(() -> open(names.getText()));
    else super.onControlEvent(event);
  }

  private void perform(Callable<String> action) {
    String outcome;
    try {
      outcome = action.call();
    } catch (Exception e) {
      outcome = "Failed: " + (e.getMessage() == null ? e : e.getMessage());
    }
    status.setText(outcome);
    System.out.println(outcome);
  }

  private Map<Setting, String> definition() {
    Map<Setting, String> definition = new EnumMap<>(Setting.class);
    inputs.forEach((setting, input) ->
      definition.put(setting, setting.isSecret() ? input.getText() : input.getText().trim())
    );
    return definition;
  }

  private void list(SortedMap<String, Map<Setting, String>> found, String chosen) {
    definitions = found;
    names.set(found.keySet().toArray(new String[0]), found.headMap(chosen).size());
    names.repaintNow();
  }

  private String unlock() throws Exception {
    list(vault.read(passphrase.getText()), "");
    return definitions.isEmpty() ? "Nothing has been saved yet" : open(definitions.firstKey());
  }

  private String open(String name) throws Exception {
    definitions.get(name).forEach((setting, value) -> inputs.get(setting).setText(value));
    load();
    return "Opened " + name;
  }

  private String save() throws Exception {
    String name = definition().get(Setting.NAME);
    list(vault.add(definition(), passphrase.getText()), name);
    return "Saved " + name;
  }

  private String load() throws Exception {
    int count = request.load(definition().get(Setting.REQUEST));
    relayout(true);
    return "Loaded " + count + " values";
  }

  /** The call runs in a task, so that the window stays alive. */
  private String send() throws Exception {
    Service service = new Service(definition());
    String text = request.filledIn();
    Handle call = new Task() {
      protected void doRun() {
        try {
          succeed(service.call(text));
        } catch (Exception e) {
          succeed(e);
        }
      }
    };
    ProgressBarForm progress = new ProgressBarForm();
    progress.setMainTask("Waiting for the server");
    Object outcome = progress.executeAndGetReturnValue(call);
    if (outcome instanceof Exception) throw (Exception) outcome;
    return outcome == null ? "Given up" : "Reply: " + reply.show((Document) outcome);
  }
}
