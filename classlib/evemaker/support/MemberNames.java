package evemaker.support;

import java.lang.reflect.Member;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;

/** What classes declare. Binding a form looks for hundreds of absent members, and an exception for each is slow. */
public final class MemberNames {

  private static final Map<Class<?>, Set<String>> FIELDS = new WeakHashMap<>();
  private static final Map<Class<?>, Set<String>> METHODS = new WeakHashMap<>();

  private MemberNames() {}

  public static boolean declaresField(Class<?> type, String name) {
    synchronized (FIELDS) {
      if (!FIELDS.containsKey(type)) FIELDS.put(type, namesOf(type.getDeclaredFields()));
      return FIELDS.get(type).contains(name);
    }
  }

  public static boolean declaresMethod(Class<?> type, String name) {
    synchronized (METHODS) {
      if (!METHODS.containsKey(type)) METHODS.put(type, namesOf(type.getDeclaredMethods()));
      return METHODS.get(type).contains(name);
    }
  }

  private static Set<String> namesOf(Member[] members) {
    Set<String> names = new HashSet<>();
    for (Member member : members) names.add(member.getName());
    return names;
  }
}
