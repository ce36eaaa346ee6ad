package java.lang.invoke;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;

/** The loops of {@link MethodHandles}. A clause is an initialiser, a step, a test and a finisher, any of which may be null. */
final class Loops {

  private static final int INIT = 0;
  private static final int STEP = 1;
  private static final int TEST = 2;
  private static final int FINISH = 3;

  private Loops() {}

  static MethodHandle of(MethodHandle[]... given) {
    if (given == null || given.length == 0) throw new IllegalArgumentException("null or no clauses passed");
    List<MethodHandle[]> clauses = new ArrayList<>();
    for (MethodHandle[] clause : given) {
      if (clause == null || clause.length > 4) throw new IllegalArgumentException(
        "All loop clauses must be represented as MethodHandle arrays with at most 4 elements."
      );
      if (Arrays.stream(clause).anyMatch(Objects::nonNull)) clauses.add(Arrays.copyOf(clause, 4));
    }
    int[] variableOf = new int[clauses.size()];
    List<Class<?>> variables = new ArrayList<>();
    for (int i = 0; i < variableOf.length; i++) {
      Class<?> variable = commonResult(clauses.get(i)[INIT], clauses.get(i)[STEP]);
      variableOf[i] = variable == void.class ? -1 : variables.size();
      if (variable != void.class) variables.add(variable);
    }
    MethodType outer = MethodType.methodType(
      commonResult(column(clauses, FINISH)),
      longestParameters(clauses, variables.size())
    );
    MethodType inner = outer.insertParameterTypes(0, variables);
    if (commonResult(column(clauses, TEST)) != boolean.class) throw new IllegalArgumentException("no predicate found");
    for (MethodHandle[] clause : clauses) {
      for (int part = INIT; part <= FINISH; part++) {
        if (clause[part] != null && !(part == INIT ? outer : inner).hasAt(0, clause[part].type.parameters)) {
          throw new IllegalArgumentException("found non-effectively identical parameter type lists: " + clause[part]);
        }
      }
    }
    return new MethodHandle(outer, arguments -> run(clauses, variableOf, inner, arguments));
  }

  private static Object run(List<MethodHandle[]> clauses, int[] variableOf, MethodType inner, Object[] arguments)
    throws Throwable {
    Object[] state = Arguments.splice(arguments, 0, 0, new Object[inner.parameters.length - arguments.length]);
    for (int i = 0; i < variableOf.length; i++) {
      MethodHandle init = clauses.get(i)[INIT];
      Object value = init == null ? null : call(init, arguments);
      if (variableOf[i] >= 0) state[variableOf[i]] =
        init == null ? Conversions.zeroOf(inner.parameters[variableOf[i]]) : value;
    }
    for (int i = 0; ; i = (i + 1) % variableOf.length) {
      MethodHandle[] clause = clauses.get(i);
      if (clause[STEP] != null) {
        Object value = call(clause[STEP], state);
        if (variableOf[i] >= 0) state[variableOf[i]] = value;
      }
      if (clause[TEST] == null || (Boolean) call(clause[TEST], state)) continue;
      return clause[FINISH] == null ? Conversions.zeroOf(inner.result) : call(clause[FINISH], state);
    }
  }

  private static Object call(MethodHandle handle, Object[] state) throws Throwable {
    return handle.body.call(Arrays.copyOf(state, handle.type.parameters.length));
  }

  private static MethodHandle[] column(List<MethodHandle[]> clauses, int part) {
    return clauses
      .stream()
      .map(clause -> clause[part])
      .toArray(MethodHandle[]::new);
  }

  private static Class<?> commonResult(MethodHandle... handles) {
    Class<?> common = null;
    for (MethodHandle handle : handles) {
      if (handle == null) continue;
      if (common != null && common != handle.type.result) throw new IllegalArgumentException(
        "return types must match: " + common + " != " + handle.type.result
      );
      common = handle.type.result;
    }
    return common == null ? void.class : common;
  }

  private static List<Class<?>> longestParameters(List<MethodHandle[]> clauses, int variables) {
    List<Class<?>> longest = Collections.emptyList();
    for (MethodHandle[] clause : clauses) {
      for (int part = INIT; part <= FINISH; part++) {
        List<Class<?>> own = clause[part] == null ? Collections.emptyList() : clause[part].type.parameterList();
        int first = part == INIT ? 0 : variables;
        if (own.size() - first > longest.size()) longest = own.subList(first, own.size());
      }
    }
    return longest;
  }

  static MethodHandle testing(MethodHandle init, MethodHandle test, MethodHandle body, boolean testsFirst) {
    MethodHandle[] turn = { init, body };
    MethodHandle[] exit = { null, null, Objects.requireNonNull(test), resultOf(body) };
    return testsFirst ? of(exit, turn) : of(turn, exit);
  }

  static MethodHandle counted(MethodHandle start, MethodHandle end, MethodHandle init, MethodHandle body) {
    if (commonResult(start, end) != int.class) throw new IllegalArgumentException("start and end must return int");
    Class<?>[] results = body.type.results();
    int counter = results.length;
    // The variables are the body's, the counter and the limit.
    MethodType variables = MethodType.methodType(boolean.class, results).appendParameterTypes(int.class, int.class);
    MethodHandle test = new MethodHandle(variables, state -> (Integer) state[counter] < (Integer) state[counter + 1]);
    MethodHandle next = new MethodHandle(variables.changeReturnType(int.class), state -> (Integer) state[counter] + 1);
    return of(
      new MethodHandle[] { null, null, test, resultOf(body) },
      new MethodHandle[] { init, MethodHandles.dropArguments(body, counter + 1, int.class) },
      new MethodHandle[] { start, next },
      new MethodHandle[] { end }
    );
  }

  static MethodHandle iterated(MethodHandle given, MethodHandle init, MethodHandle body) {
    int element = body.type.results().length;
    if (body.type.parameters.length <= element) throw new IllegalArgumentException(
      "body function must take the element: " + body
    );
    Class<?> iterable = body.type.parameters.length > element + 1 ? body.type.parameters[element + 1] : Iterable.class;
    MethodHandle iterator =
      given != null
        ? given
        : new MethodHandle(MethodType.methodType(Iterator.class, iterable), arguments ->
            ((Iterable<?>) arguments[0]).iterator()
          );
    Class<?> iteratorType = iterator.type.result;
    if (!Iterator.class.isAssignableFrom(iteratorType)) throw new IllegalArgumentException(
      "iteratedLoop first argument must have Iterator return type"
    );
    MethodType variables = MethodType.methodType(boolean.class, body.type.results()).appendParameterTypes(iteratorType);
    MethodHandle test = new MethodHandle(variables, state -> ((Iterator<?>) state[element]).hasNext());
    Class<?> elementType = body.type.parameters[element];
    MethodHandle next = new MethodHandle(MethodType.methodType(elementType, iteratorType), state ->
      Conversions.convert(((Iterator<?>) state[0]).next(), elementType)
    );
    return of(
      new MethodHandle[] { null, null, test, resultOf(body) },
      new MethodHandle[] { init, MethodHandles.filterArguments(body, element, next) },
      new MethodHandle[] { iterator }
    );
  }

  private static MethodHandle resultOf(MethodHandle body) {
    return body.type.result == void.class ? null : MethodHandles.identity(body.type.result);
  }
}
