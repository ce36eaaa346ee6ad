package java.util.regex;

import java.util.ArrayList;
import java.util.List;

/** A part of a parsed regular expression. */
final class Term {

  static final int UNBOUNDED = Integer.MAX_VALUE;
  /** One of the kinds of Step, which a term shares with the step that it becomes. */
  final int kind;
  final List<Term> parts = new ArrayList<>();
  /** A character, a group's number or an anchor's letter. */
  int value;
  int flags;
  CharClass chars;
  Cluster cluster;
  int min;
  int max;
  boolean lazy;
  boolean negated;

  Term(int kind, int value) {
    this.kind = kind;
    this.value = value;
  }

  Term with(Term part) {
    parts.add(part);
    return this;
  }

  /** An upper bound on the length of a match, in code units. */
  double longest() {
    switch (kind) {
      case Step.LITERAL:
        return 1;
      case Step.CLASS:
        return 2;
      case Step.CLUSTER:
      case Step.BACK_REFERENCE:
        return UNBOUNDED;
      case Step.AHEAD:
      case Step.BEHIND:
        return 0;
      default:
        double total = 0;
        for (Term part : parts) total = kind == Step.CHOICE ? Math.max(total, part.longest()) : total + part.longest();
        return kind == Step.LOOP ? total * max : total;
    }
  }
}
