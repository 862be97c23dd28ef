package org.ribosomemuseum.desktop.architecture;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.HashSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jetbrains.annotations.ApiStatus.Internal;

/**
 * The Java API as lines of text: the public classes under simulation and game, and the types of
 * ours that they expose. What is marked internal is left out. Run it to print them.
 */
public final class ApiSignatures {
  /** Marks a method that whoever implements the type has to write. */
  static final String TO_IMPLEMENT = " must implement ";

  private static final Pattern OUR_TYPE = Pattern.compile("org\\.ribosomemuseum[\\w.$]+\\w");

  private final JavaClasses code;
  private final Set<Member> internal = new HashSet<>();
  private final Set<String> seen = new HashSet<>();
  private final Set<String> lines = new TreeSet<>();

  private ApiSignatures(JavaClasses code) {
    this.code = code;
  }

  public static void main(String[] arguments) {
    of(ProjectClasses.ALL).forEach(System.out::println);
  }

  static Set<String> of(JavaClasses code) {
    ApiSignatures api = new ApiSignatures(code);
    code.stream()
        .flatMap(type -> type.getMembers().stream())
        .filter(member -> member.isAnnotatedWith(Internal.class))
        .map(JavaMember::reflect)
        .forEach(api.internal::add);
    code.stream()
        .filter(
            type ->
                type.getName().matches("org\\.ribosomemuseum\\.(simulation|game)\\..*")
                    && isOffered(type))
        .forEach(type -> api.describe(type.reflect()));
    return api.lines;
  }

  private static boolean isOffered(JavaClass type) {
    return isVisible(type.reflect().getModifiers())
        && !type.isAnnotatedWith(Internal.class)
        && !type.getPackage().isAnnotatedWith(Internal.class)
        && type.getEnclosingClass().map(ApiSignatures::isOffered).orElse(true);
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private void describe(Class<?> type) {
    if (!seen.add(type.getName())) {
      return;
    }
    add(
        type,
        " is "
            + (type.isInterface()
                ? "an interface"
                : type.isEnum() ? "an enum" : type.isRecord() ? "a record" : "a class"));
    boolean open = !Modifier.isFinal(type.getModifiers()) && !type.isSealed() && !type.isEnum();
    if (open) {
      add(type, " can be extended");
    }
    for (Constructor<?> constructor : type.getDeclaredConstructors()) {
      if (offers(constructor, open)) {
        add(type, " has " + access(constructor) + "new" + parameters(constructor));
      }
    }

    for (JavaClass above : code.get(type).getAllClassesSelfIsAssignableTo()) {
      if (!above.isEquivalentTo(type)
          && !above.getName().matches("java\\.lang\\.(Object|Record|Enum|constant.*)")
          && isOffered(above)) {
        add(type, " extends " + above.getName());
      }
      if (code.contain(above.getName())) {
        describeMembers(type, above.reflect(), open);
      }
    }
    Stream.concat(Stream.of(type.getMethods()), Stream.of(type.getDeclaredMethods()))
        .filter(method -> open && Modifier.isAbstract(method.getModifiers()))
        .forEach(method -> add(type, TO_IMPLEMENT + method.getName() + parameters(method)));
  }

  /** Those that a type declares, or inherits from another of ours. */
  private void describeMembers(Class<?> type, Class<?> declaring, boolean open) {
    for (Field field : declaring.getDeclaredFields()) {
      if (offers(field, open)) {
        add(
            type,
            " has " + access(field) + field.getGenericType().getTypeName() + " " + field.getName());
      }
    }
    for (Method method : declaring.getDeclaredMethods()) {
      if (offers(method, open) && !method.getName().matches("equals|hashCode|toString")) {
        add(
            type,
            " has "
                + access(method)
                + method.getGenericReturnType().getTypeName()
                + " "
                + method.getName()
                + parameters(method));
      }
    }
  }

  private boolean offers(Member member, boolean open) {
    int modifiers = member.getModifiers();
    return (Modifier.isPublic(modifiers) || (open && Modifier.isProtected(modifiers)))
        && !member.isSynthetic()
        && !internal.contains(member);
  }

  private static String access(Member member) {
    int modifiers = member.getModifiers() & (Modifier.PROTECTED | Modifier.STATIC);
    return modifiers == 0 ? "" : Modifier.toString(modifiers) + " ";
  }

  private static String parameters(Executable member) {
    String thrown = names(member.getGenericExceptionTypes());
    return "("
        + names(member.getGenericParameterTypes())
        + (member.isVarArgs() ? " as varargs)" : ")")
        + (thrown.isEmpty() ? "" : " throws " + thrown);
  }

  private static String names(Type[] types) {
    return Stream.of(types).map(Type::getTypeName).collect(Collectors.joining(", "));
  }

  private void add(Class<?> type, String fact) {
    lines.add(
        (type.getName() + fact).replaceAll("org\\.ribosomemuseum\\.|java\\.(lang|util)\\.", ""));
    OUR_TYPE
        .matcher(fact)
        .results()
        .map(MatchResult::group)
        .forEach(exposed -> describe(code.get(exposed).reflect()));
  }
}
