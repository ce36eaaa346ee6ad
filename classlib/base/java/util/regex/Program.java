package java.util.regex;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A regular expression compiled to a graph of steps. The first registers hold the start and end of each group. */
final class Program {

  final List<Step> steps = new ArrayList<>();
  final Map<String, Integer> groupNames;
  final int groupCount;
  final int flags;
  final Step start;
  int registerCount;

  Program(String source, int initialFlags) {
    Parser parser = new Parser(source, initialFlags);
    Term root = parser.parse();
    groupNames = parser.groupNames;
    groupCount = parser.groupCount;
    flags = parser.flags;
    registerCount = 2 * groupCount + 2;
    start = compile(root, step(Step.ACCEPT, null, null, -1));
  }

  private Step step(int kind, Term term, Step next, int register) {
    Step step = new Step(steps.size(), kind, term, next);
    step.register = register;
    steps.add(step);
    return step;
  }

  private Step compile(Term term, Step next) {
    List<Term> parts = term.parts;
    switch (term.kind) {
      case Step.SEQUENCE:
        for (int i = parts.size() - 1; i >= 0; i--) next = compile(parts.get(i), next);
        return next;
      case Step.CHOICE:
        Step rest = compile(parts.get(parts.size() - 1), next);
        for (int i = parts.size() - 2; i >= 0; i--) {
          Step choice = step(Step.CHOICE, term, compile(parts.get(i), next), -1);
          choice.other = rest;
          rest = choice;
        }
        return rest;
      case Step.CAPTURE:
        int mark = registerCount++;
        return step(Step.MARK, term, compile(parts.get(0), step(Step.CAPTURE, term, next, mark)), mark);
      case Step.LOOP:
        return compileLoop(term, next);
      case Step.ATOMIC:
      case Step.AHEAD:
      case Step.BEHIND:
        Step group = step(term.kind, term, next, term.kind == Step.BEHIND ? registerCount++ : -1);
        group.other = compile(parts.get(0), step(Step.ACCEPT_PART, term, null, group.register));
        return group;
      default:
        return step(term.kind, term, next, -1);
    }
  }

  private Step compileLoop(Term term, Step next) {
    Term body = term.parts.get(0);
    if (!term.lazy && (body.kind == Step.CLASS || body.kind == Step.LITERAL)) {
      term.chars = body.kind == Step.CLASS ? body.chars : new CharClass(point -> point == body.value);
      return step(Step.RUN, term, next, -1);
    }
    // Two registers: the count so far, and where the latest round began.
    int count = registerCount;
    registerCount += 2;
    Step loop = step(Step.LOOP, term, next, count);
    loop.other = step(Step.LOOP_BODY, term, compile(body, loop), count);
    return step(Step.LOOP_START, term, loop, count);
  }

  boolean startsAtBeginning() {
    Term first = start.kind == Step.ANCHOR ? start.term : null;
    return first != null && (first.value == 'A' || (first.value == '^' && (first.flags & Pattern.MULTILINE) == 0));
  }
}
