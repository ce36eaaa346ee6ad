import eve.database.*;
import eve.ui.Application;
import eve.ui.advanced.database.FoundEntriesTester;

/** Keeps books in books.db, prints those by one author, and shows them all in a table that saves its edits. */
public class Books {

  public static class Book {

    public String title = "";
    public String author = "";
    public int year;
    public boolean read;
    public String _sorts = "By Author$i|author,year";
  }

  public static void main(String[] args) throws Exception {
    Application.startApplication(args);
    Database books = DatabaseManager.openDatabase(null, "books", "rw", new Book());
    FoundEntries byAuthor = books.getEntries(books.findSort("By Author"));
    if (byAuthor.size() == 0) {
      add(byAuthor, "Persuasion", "Austen", 1817);
      add(byAuthor, "Middlemarch", "Eliot", 1871);
      add(byAuthor, "Emma", "Austen", 1815);
    }
    EntriesView found = byAuthor.getEmptyView().search(null, "aus*", true);
    for (int i = 0; i < found.size(); i++) System.out.println(((Book) found.getData(i)).title);

    new FoundEntriesTester(byAuthor).execute();
    books.close();
    Application.exit(0);
  }

  static void add(FoundEntries entries, String title, String author, int year) throws Exception {
    Book book = new Book();
    book.title = title;
    book.author = author;
    book.year = year;
    entries.addData(book);
  }
}
