package org.ribosomemuseum.game.naming;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.ribosomemuseum.text.Texts;

/** Makes up names such as Brisk Otter. */
public final class Nicknames {
  /** Marks an animal that takes the second form of a trait such as Dorado/Dorada. */
  private static final String FEMININE = ":f";

  private Nicknames() {}

  /** The first whose {@link DisplayName#key} is free, from a random place in the list of all. */
  public static String fresh(Set<String> takenKeys, Random random) {
    int all = count();
    int first = random.nextInt(all);
    return IntStream.range(first, first + all)
        .mapToObj(Nicknames::numbered)
        .filter(name -> !takenKeys.contains(DisplayName.key(name)))
        .findFirst()
        .orElseGet(() -> DisplayName.distinct(numbered(first), takenKeys));
  }

  /** How many numbers have a name of their own. */
  public static int count() {
    return words("names.traits").size() * words("names.animals").size();
  }

  /** The name for a number, in the present language. It is the same animal and trait in each. */
  public static String numbered(int number) {
    List<String> traits = words("names.traits");
    List<String> animals = words("names.animals");
    String animal = animals.get(number / traits.size() % animals.size());
    String[] forms = traits.get(number % traits.size()).split("/", -1);
    return Texts.get(
        "names.nickname",
        forms[animal.endsWith(FEMININE) ? forms.length - 1 : 0],
        animal.replace(FEMININE, ""));
  }

  private static List<String> words(String key) {
    return List.of(Texts.get(key).split(" ", -1));
  }
}
