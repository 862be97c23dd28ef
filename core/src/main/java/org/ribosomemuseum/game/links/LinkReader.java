package org.ribosomemuseum.game.links;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ribosomemuseum.game.building.PlanPacking;
import org.ribosomemuseum.game.challenge.Challenge;
import org.ribosomemuseum.game.challenge.LevelCatalog;
import org.ribosomemuseum.game.homework.CheckedDigits;
import org.ribosomemuseum.game.homework.CodeReader;
import org.ribosomemuseum.game.level.Level;
import org.ribosomemuseum.simulation.plan.PlanModel;
import org.ribosomemuseum.simulation.plan.VisitorCrowd;
import org.ribosomemuseum.simulation.trajectory.Subject;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.text.Names;

/** Reads what {@link Fragments} writes. A faulty fragment is refused with its cause. */
public final class LinkReader {
  private final LevelCatalog catalog;
  private final Supplier<CodeReader> codes;

  /** The reader of codes is asked for only by a link that holds one. */
  public LinkReader(LevelCatalog catalog, Supplier<CodeReader> codes) {
    this.catalog = catalog;
    this.codes = codes;
  }

  /** For links to the bundled levels and their codes, and to whatever a link holds whole. */
  public LinkReader(LevelCatalog catalog) {
    this(catalog, () -> new CodeReader(catalog.all()));
  }

  public Destination read(String fragment) {
    String text = LinkText.tidy(fragment);
    List<String> parts = List.of(text.split("/", -1));
    Optional<Destination> found =
        switch (parts.get(0)) {
          case Fragments.CODE -> code(parts, codes);
          case Fragments.PLAN -> plan(parts);
          case Fragments.LEVEL -> ownLevel(parts);
          default -> place(parts).or(() -> bundledLevel(parts));
        };
    return found.orElseThrow(
        () -> new BadInputException("error.link.unknown", BadInputException.quote(text)));
  }

  private static Optional<Destination> place(List<String> parts) {
    Optional<Place> named =
        Stream.of(Place.values()).filter(each -> each.fragment().equals(parts.get(0))).findFirst();
    if (named.isEmpty() || parts.size() > 2) {
      return Optional.empty();
    }
    return switch (named.get()) {
      case MAP -> Optional.of(new Destination.ToMap(variant(parts)));
      case SANDBOX ->
          Optional.of(
              new Destination.ToSandbox(
                  parts.size() == 1
                      ? Subject.RIBOSOME
                      : Names.match(parts.get(1), Subject.NAMES, "noun.model")));
      default -> parts.size() == 1 ? named.map(Destination.ToPlace::new) : Optional.empty();
    };
  }

  private Optional<Destination> bundledLevel(List<String> parts) {
    if (parts.size() > 2 || !catalog.ids().contains(parts.get(0))) {
      return Optional.empty();
    }
    Challenge<?> level = catalog.find(parts.get(0));
    int variant = variant(parts);
    if (variant != 0 && !level.hasVariants()) {
      throw new BadInputException("error.no-variants", level.id());
    }
    return Optional.of(new Destination.ToLevel(level.varied(variant)));
  }

  private static Optional<Destination> code(List<String> parts, Supplier<CodeReader> known) {
    if (parts.size() != 2 || !parts.get(0).equals(Fragments.CODE)) {
      throw damaged();
    }
    return Optional.of(new Destination.ToCode(known.get().read(parts.get(1))));
  }

  private static Optional<Destination> plan(List<String> parts) {
    requireFormat(parts, 4);
    BigInteger packed = new BigInteger(1, bytes(parts.get(3)));
    if (parts.size() > 4 || packed.compareTo(PlanPacking.ANY.count()) >= 0) {
      throw damaged();
    }
    return Optional.of(
        new Destination.ToPlan(
            new PlanModel(PlanPacking.ANY.unpack(packed), VisitorCrowd.named(parts.get(2)))));
  }

  private static Optional<Destination> ownLevel(List<String> parts) {
    requireFormat(parts, 3);
    Challenge<?> level = PackedLevel.unpack(bytes(parts.get(2)));
    return parts.size() == 3
        ? Optional.of(new Destination.ToLevel(level))
        : code(parts.subList(3, parts.size()), () -> new CodeReader(List.of(level)));
  }

  private static int variant(List<String> parts) {
    return parts.size() == 1 ? 0 : Level.parseVariant(parts.get(1));
  }

  private static void requireFormat(List<String> parts, int fewestParts) {
    String format = parts.size() > 1 ? parts.get(1) : "";
    if (format.matches("[0-9]{1,4}") && Integer.parseInt(format) > Fragments.FORMAT) {
      throw new BadInputException("error.link.newer");
    }
    if (!format.equals(String.valueOf(Fragments.FORMAT)) || parts.size() < fewestParts) {
      throw damaged();
    }
  }

  private static byte[] bytes(String digits) {
    return CheckedDigits.read(digits).orElseThrow(LinkReader::damaged);
  }

  private static BadInputException damaged() {
    return new BadInputException("error.link.damaged");
  }
}
