package java.beans;

import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;

/** Keeps an object's listeners, and tells them of changes. */
public class PropertyChangeSupport implements Serializable {

  private static final PropertyChangeListener[] NONE = {};

  private final Object source;
  /** Those under null hear of every property. */
  private final Map<String, List<PropertyChangeListener>> listeners = new HashMap<>();

  public PropertyChangeSupport(Object source) {
    this.source = Objects.requireNonNull(source);
  }

  private synchronized List<PropertyChangeListener> listenersTo(String property) {
    return listeners.computeIfAbsent(property, unused -> new CopyOnWriteArrayList<>());
  }

  public void addPropertyChangeListener(PropertyChangeListener listener) {
    if (listener != null) listenersTo(null).add(listener);
  }

  public void addPropertyChangeListener(String property, PropertyChangeListener listener) {
    if (property != null && listener != null) listenersTo(property).add(listener);
  }

  public void removePropertyChangeListener(PropertyChangeListener listener) {
    listenersTo(null).remove(listener);
  }

  public void removePropertyChangeListener(String property, PropertyChangeListener listener) {
    if (property != null) listenersTo(property).remove(listener);
  }

  /** Those of single properties are left out. */
  public PropertyChangeListener[] getPropertyChangeListeners() {
    return listenersTo(null).toArray(NONE);
  }

  public PropertyChangeListener[] getPropertyChangeListeners(String property) {
    return property == null ? NONE : listenersTo(property).toArray(NONE);
  }

  public boolean hasListeners(String property) {
    return !listenersTo(null).isEmpty() || !listenersTo(property).isEmpty();
  }

  public void firePropertyChange(String property, int oldValue, int newValue) {
    firePropertyChange(property, (Object) oldValue, (Object) newValue);
  }

  public void firePropertyChange(String property, boolean oldValue, boolean newValue) {
    firePropertyChange(property, (Object) oldValue, (Object) newValue);
  }

  public void firePropertyChange(String property, Object oldValue, Object newValue) {
    firePropertyChange(new PropertyChangeEvent(source, property, oldValue, newValue));
  }

  public void firePropertyChange(PropertyChangeEvent event) {
    if (event.getOldValue() != null && event.getOldValue().equals(event.getNewValue())) return;
    for (PropertyChangeListener listener : listenersTo(null)) listener.propertyChange(event);
    for (PropertyChangeListener listener : getPropertyChangeListeners(event.getPropertyName())) {
      listener.propertyChange(event);
    }
  }
}
