package org.ribosomemuseum.desktop.architecture;

import com.tngtech.archunit.core.domain.AccessTarget;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaConstructor;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.domain.JavaModifier;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The methods that some others can lead to, as a compiler for the browser would find them. A call
 * through an interface leads to every class of ours that something reached has made.
 */
final class CallGraph {
  private final JavaClasses code;

  /** Each, with one that leads to it. A start leads to itself. */
  private final Map<JavaCodeUnit, JavaCodeUnit> reached = new LinkedHashMap<>();

  private final Deque<JavaCodeUnit> unread = new ArrayDeque<>();
  private final Set<JavaClass> made = new HashSet<>();

  /** The types on which a method of each name is called. */
  private final Map<String, Set<AccessTarget.CodeUnitAccessTarget>> called = new HashMap<>();

  CallGraph(JavaClasses code, Stream<JavaCodeUnit> starts) {
    this.code = code;
    starts.forEach(start -> reach(start, start));
    while (!unread.isEmpty()) {
      while (!unread.isEmpty()) {
        read(unread.remove());
      }
      List.copyOf(made).forEach(this::reachOverrides);
    }
  }

  /**
   * Each use of something outside the project that passes a test, with the way that leads to it.
   */
  List<String> uses(Predicate<String> fullName) {
    return reached.keySet().stream()
        .flatMap(unit -> unit.getAccessesFromSelf().stream())
        .filter(
            access ->
                !code.contain(access.getTargetOwner().getName())
                    && fullName.test(access.getTarget().getFullName()))
        .map(access -> access.getTarget().getFullName() + wayTo(access.getOrigin()))
        .distinct()
        .sorted()
        .toList();
  }

  private String wayTo(JavaCodeUnit unit) {
    JavaCodeUnit from = reached.get(unit);
    return " < "
        + unit.getOwner().getSimpleName()
        + "."
        + unit.getName()
        + (from.equals(unit) ? "" : wayTo(from));
  }

  private void reach(JavaCodeUnit unit, JavaCodeUnit from) {
    if (code.contain(unit.getOwner().getName()) && reached.putIfAbsent(unit, from) == null) {
      unread.add(unit);
    }
  }

  private void read(JavaCodeUnit unit) {
    unit.getOwner().getStaticInitializer().ifPresent(initializer -> reach(initializer, unit));
    if (unit instanceof JavaConstructor) {
      made.add(unit.getOwner());
    }
    for (JavaAccess<?> access : unit.getAccessesFromSelf()) {
      access
          .getTargetOwner()
          .getStaticInitializer()
          .ifPresent(initializer -> reach(initializer, unit));
      if (access.getTarget() instanceof AccessTarget.CodeUnitAccessTarget target) {
        target.resolveMember().ifPresent(member -> reach(member, unit));
        called.computeIfAbsent(target.getName(), unused -> new HashSet<>()).add(target);
      }
    }
  }

  private void reachOverrides(JavaClass type) {
    JavaCodeUnit constructor =
        type.getConstructors().stream().filter(reached::containsKey).findFirst().orElseThrow();
    Set<JavaClass> above = type.getAllClassesSelfIsAssignableTo();
    for (JavaMethod method : type.getAllMethods()) {
      if (!reached.containsKey(method)
          && code.contain(method.getOwner().getName())
          && !method.getModifiers().contains(JavaModifier.STATIC)
          && (isCalled(method, above) || mayBeCalledByALibrary(method, above))) {
        reach(method, constructor);
      }
    }
  }

  /** By its name and its number of parameters, as generics change their types. */
  private boolean isCalled(JavaMethod method, Set<JavaClass> above) {
    return called.getOrDefault(method.getName(), Set.of()).stream()
        .anyMatch(
            target ->
                above.contains(target.getOwner())
                    && target.getRawParameterTypes().size() == method.getRawParameterTypes().size()
                    && (!target.getOwner().equals(method.getOwner())
                        || target.getRawParameterTypes().equals(method.getRawParameterTypes())));
  }

  private boolean mayBeCalledByALibrary(JavaMethod method, Set<JavaClass> above) {
    return above.stream()
        .filter(type -> !code.contain(type.getName()))
        .flatMap(type -> type.getMethods().stream())
        .anyMatch(other -> other.getName().equals(method.getName()));
  }
}
