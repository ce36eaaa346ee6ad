package java.util.regex;

/** An instruction of the backtracking matcher. */
final class Step {

  static final int LITERAL = 0;
  static final int CLASS = 1;
  static final int RUN = 2;
  static final int CHOICE = 3;
  static final int MARK = 4;
  static final int CAPTURE = 5;
  static final int ANCHOR = 6;
  static final int BACK_REFERENCE = 7;
  static final int LOOP_START = 8;
  static final int LOOP = 9;
  static final int LOOP_BODY = 10;
  static final int ATOMIC = 11;
  static final int AHEAD = 12;
  static final int BEHIND = 13;
  static final int ACCEPT = 14;
  static final int ACCEPT_PART = 15;
  static final int SEQUENCE = 16;
  static final int CLUSTER = 17;
  final int id;
  final int kind;
  final Term term;
  Step next;
  /** The other branch of a choice, or the body of a loop, look-around or atomic group. */
  Step other;
  int register = -1;

  Step(int id, int kind, Term term, Step next) {
    this.id = id;
    this.kind = kind;
    this.term = term;
    this.next = next;
  }
}
