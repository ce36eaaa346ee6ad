package evemaker.desktop.controls;

import evemaker.desktop.HostToolkit;
import java.awt.TextComponent;
import java.awt.event.TextEvent;
import java.awt.im.InputMethodRequests;
import java.awt.peer.TextComponentPeer;
import javax.swing.JComponent;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import javax.swing.text.DefaultCaret;
import javax.swing.text.JTextComponent;

abstract class TextControl<T extends TextComponent> extends Control<T> implements TextComponentPeer, DocumentListener {

  private JTextComponent editor;

  TextControl(T target) {
    super(target);
  }

  void edit(JComponent whole, JTextComponent main) {
    editor = main;
    // Programs add to AWT's text from any thread, and expect it to scroll.
    if (editor.getCaret() instanceof DefaultCaret) ((DefaultCaret) editor.getCaret()).setUpdatePolicy(
      DefaultCaret.ALWAYS_UPDATE
    );
    wear(whole, editor);
    editor.setText(target.getText());
    select(target.getSelectionStart(), target.getSelectionEnd());
    setEditable(target.isEditable());
    editor.getDocument().addDocumentListener(this);
  }

  public void setEditable(boolean isEditable) {
    editor.setEditable(isEditable);
  }

  public String getText() {
    return editor.getText();
  }

  public void setText(String text) {
    asOneChange(() -> editor.setText(text));
    editor.setCaretPosition(0);
  }

  /** Swing removes and then inserts, where AWT has one event. */
  void asOneChange(Runnable change) {
    quietly(change);
    changedUpdate(null);
  }

  public int getSelectionStart() {
    return editor.getSelectionStart();
  }

  public int getSelectionEnd() {
    return editor.getSelectionEnd();
  }

  public void select(int start, int end) {
    editor.select(start, end);
  }

  public void setCaretPosition(int position) {
    select(position, position);
  }

  public int getCaretPosition() {
    return editor.getCaretPosition();
  }

  /** The host's input method gives only finished text. */
  public InputMethodRequests getInputMethodRequests() {
    return null;
  }

  public void insertUpdate(DocumentEvent event) {
    changedUpdate(event);
  }

  public void removeUpdate(DocumentEvent event) {
    changedUpdate(event);
  }

  public void changedUpdate(DocumentEvent event) {
    if (!isQuiet) HostToolkit.post(new TextEvent(target, TextEvent.TEXT_VALUE_CHANGED));
  }
}
