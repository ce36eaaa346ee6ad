import eve.database.*;
import eve.ui.Application;
import eve.ui.advanced.database.GetSearchCriteria;

/** Prints the records that match what the user types. */
public class Search {

  public String name = "",
    town = "";

  public static void main(String[] args) throws Exception {
    Application.startApplication(args);
    Database people = DatabaseManager.initializeDatabase(null, "people", null);
    people.setFields(new Search());
    FoundEntries entries = people.getEntries();
    for (String name : new String[] { "Ada", "Alan", "Grace" }) {
      Search person = new Search();
      person.name = name;
      entries.addData(person);
    }
    EntrySelector selector = new GetSearchCriteria(people).input("Find");
    for (int i = 0; i < entries.size(); i++) {
      Search person = (Search) entries.getData(i);
      if (selector.toObjectFinder().lookingFor(person)) System.out.println(person.name);
    }
    Application.exit(0);
  }
}
