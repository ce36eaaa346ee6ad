package java.util;

/** Tells its observers of changes, the latest to be added first. */
public class Observable {

  private final Vector<Observer> observers = new Vector<>();
  private boolean changed;

  public synchronized void addObserver(Observer observer) {
    if (!observers.contains(Objects.requireNonNull(observer))) observers.add(0, observer);
  }

  public void deleteObserver(Observer observer) {
    observers.remove(observer);
  }

  public void deleteObservers() {
    observers.clear();
  }

  public int countObservers() {
    return observers.size();
  }

  public void notifyObservers() {
    notifyObservers(null);
  }

  public void notifyObservers(Object detail) {
    if (!changed) return;
    clearChanged();
    for (Observer observer : new ArrayList<>(observers)) observer.update(this, detail);
  }

  protected void setChanged() {
    changed = true;
  }

  protected void clearChanged() {
    changed = false;
  }

  public boolean hasChanged() {
    return changed;
  }
}
