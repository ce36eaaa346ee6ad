package java.util.regex;

import java.util.Arrays;

/**
 * Runs a program over a text. Its stack is an array, so a long text cannot overflow the thread's. A frame is three
 * ints: a step's id, a position and the least position to retreat to; or a register's complement and its old value.
 */
final class Backtracker {

  final Program program;
  final int[] registers;
  String text;
  int from;
  int to;
  int previousEnd;
  boolean anchoring = true;
  boolean transparent;
  boolean hitEnd;
  boolean requireEnd;
  private boolean toEnd;
  private int[] stack = new int[15];
  private int top;

  Backtracker(Program program) {
    this.program = program;
    registers = new int[program.registerCount];
  }

  int visibleStart() {
    return transparent ? 0 : from;
  }

  int visibleEnd() {
    return transparent ? text.length() : to;
  }

  boolean search(int first, int last, boolean wholeRegion) {
    toEnd = wholeRegion;
    hitEnd = requireEnd = false;
    top = 0;
    Arrays.fill(registers, -1);
    Step start = program.start;
    for (int at = first; at <= last; at++) {
      if (at < last && start.kind == Step.LITERAL && text.charAt(at) != start.term.value) continue;
      int end = run(start, at, to);
      if (end >= 0) {
        registers[0] = at;
        registers[1] = end;
        return true;
      }
      if (at < last && text.codePointAt(at) > 0xffff) at++;
    }
    return false;
  }

  private void push(int what, int value, int floor) {
    if (top == stack.length) stack = Arrays.copyOf(stack, top * 4);
    stack[top] = what;
    stack[top + 1] = value;
    stack[top + 2] = floor;
    top += 3;
  }

  private void assign(int register, int value) {
    push(~register, registers[register], 0);
    registers[register] = value;
  }

  /** Returns the end of the match, or -1 with the registers as they were. */
  private int run(Step step, int at, int limit) {
    int base = top;
    while (true) {
      Step next = step.next;
      Term term = step.term;
      int register = step.register;
      switch (step.kind) {
        case Step.LITERAL:
          at = available(at, limit) && text.charAt(at) == term.value ? at + 1 : -1;
          break;
        case Step.CLASS:
          at = consume(term.chars, at, limit);
          break;
        case Step.RUN:
          at = consumeRun(step, at, limit);
          break;
        case Step.CHOICE:
          push(step.other.id, at, at);
          break;
        case Step.MARK:
          assign(register, at);
          break;
        case Step.CAPTURE:
          assign(2 * term.value, registers[register]);
          assign(2 * term.value + 1, at);
          break;
        case Step.ANCHOR:
          if (!Anchors.holds(term, this, at)) at = -1;
          break;
        case Step.BACK_REFERENCE:
          at = consumeGroup(term, at, limit);
          break;
        case Step.LOOP_START:
          assign(register, 0);
          assign(register + 1, -1);
          break;
        case Step.LOOP:
          next = loopOrLeave(step, at);
          break;
        case Step.LOOP_BODY:
          assign(register, registers[register] + 1);
          assign(register + 1, at);
          break;
        case Step.ATOMIC:
          at = runOnce(step.other, at, limit);
          break;
        case Step.CLUSTER:
          at = available(at, limit) ? term.cluster.endOfMatch(this, at, limit) : -1;
          break;
        case Step.AHEAD:
          requireEnd |= term.negated && at >= visibleEnd();
          if (runOnce(step.other, at, visibleEnd()) >= 0 == term.negated) at = -1;
          break;
        case Step.BEHIND:
          if (looksBehind(step, at) == term.negated) at = -1;
          break;
        case Step.ACCEPT:
          if (!toEnd || at == to) return at;
          at = -1;
          break;
        default:
          if (register < 0 || registers[register] == at) return at;
          at = -1;
      }
      while (at < 0) {
        if (top == base) return -1;
        top -= 3;
        int what = stack[top];
        if (what < 0) {
          registers[~what] = stack[top + 1];
        } else {
          next = program.steps.get(what);
          at = stack[top + 1];
          int floor = stack[top + 2];
          if (at > floor) push(what, before(at, floor), floor);
        }
      }
      step = next;
    }
  }

  private boolean available(int at, int limit) {
    if (at < limit) return true;
    hitEnd = true;
    return false;
  }

  private int before(int at, int floor) {
    return at - 1 > floor &&
      Character.isLowSurrogate(text.charAt(at - 1)) &&
      Character.isHighSurrogate(text.charAt(at - 2))
      ? at - 2
      : at - 1;
  }

  private int consume(CharClass chars, int at, int limit) {
    if (!available(at, limit)) return -1;
    int point = text.charAt(at);
    if (point >= 0xd800 && at + 1 < limit) point = text.codePointAt(at);
    return !chars.contains(point) ? -1 : point > 0xffff ? at + 2 : at + 1;
  }

  private int consumeRun(Step step, int at, int limit) {
    Term term = step.term;
    int floor = at;
    int count = 0;
    while (count < term.max) {
      int after = consume(term.chars, at, limit);
      if (after < 0) break;
      at = after;
      if (++count == term.min) floor = at;
    }
    if (count < term.min) return -1;
    if (at > floor) push(step.next.id, before(at, floor), floor);
    return at;
  }

  private int consumeGroup(Term term, int at, int limit) {
    if (term.value > program.groupCount || registers[2 * term.value] < 0) return -1;
    int start = registers[2 * term.value];
    int length = registers[2 * term.value + 1] - start;
    boolean ignoreCase = (term.flags & Pattern.CASE_INSENSITIVE) != 0;
    return available(at + length - 1, limit) && text.regionMatches(ignoreCase, at, text, start, length)
      ? at + length
      : -1;
  }

  private Step loopOrLeave(Step loop, int at) {
    int count = registers[loop.register];
    boolean emptyRound = registers[loop.register + 1] == at;
    if (emptyRound || count >= loop.term.max) return loop.next;
    if (count < loop.term.min) return loop.other;
    push((loop.term.lazy ? loop.other : loop.next).id, at, at);
    return loop.term.lazy ? loop.next : loop.other;
  }

  /** Matches a part and forgets its alternatives, but keeps the means to undo its captures. */
  private int runOnce(Step part, int at, int limit) {
    int kept = top;
    int end = run(part, at, limit);
    for (int frame = kept; frame < top; frame += 3) {
      if (stack[frame] >= 0) continue;
      stack[kept] = stack[frame];
      stack[kept + 1] = stack[frame + 1];
      kept += 3;
    }
    top = kept;
    return end;
  }

  private boolean looksBehind(Step step, int at) {
    assign(step.register, at);
    int earliest = Math.max(visibleStart(), at - step.term.max);
    for (int start = at; start >= earliest; start--) {
      if (runOnce(step.other, start, visibleEnd()) >= 0) return true;
    }
    return false;
  }
}
