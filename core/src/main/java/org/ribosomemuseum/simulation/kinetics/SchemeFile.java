package org.ribosomemuseum.simulation.kinetics;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jetbrains.annotations.ApiStatus.Internal;
import org.ribosomemuseum.simulation.antimony.Antimony;
import org.ribosomemuseum.simulation.formula.ModelException;
import org.ribosomemuseum.simulation.sbml.Sbml;
import org.ribosomemuseum.simulation.sbml.SbmlConverter;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.text.TextFile;
import org.ribosomemuseum.text.Texts;

/**
 * A model's file, as Antimony. Its content says whether it is SBML, whatever its name.
 *
 * @param translated whether the text was made from SBML, so that its lines are not the file's
 */
public record SchemeFile(String name, String text, boolean translated) {
  public static final String EXTENSION = ".ant";
  private static final int MOST_WARNINGS = 10;
  private static final Pattern NAMED = Pattern.compile("(?i).*\\.(ant|antimony|xml|sbml)(\\.txt)?");

  private static final Pattern NOTE = Pattern.compile("# @(example\\.[-\\w]+\\.\\w+)");

  /** The bundled examples hold the keys of their comments, to be read in either language. */
  @Internal
  public static String withNotes(String text) {
    return NOTE.matcher(text)
        .replaceAll(
            note ->
                Matcher.quoteReplacement(
                    Texts.has(note.group(1)) ? "# " + Texts.get(note.group(1)) : note.group()));
  }

  public static boolean isNamed(Path path) {
    return NAMED.matcher(path.toString()).matches();
  }

  /** Antimony is not parsed yet, so that one with a slip can still be opened and mended. */
  public static SchemeFile read(Path path) {
    return read(path, new SbmlConverter.Full());
  }

  @Internal
  public static SchemeFile read(Path path, SbmlConverter sbml) {
    return of(
        String.valueOf(path.getFileName()),
        TextFile.read(path, Sbml.MOST_KILOBYTES, null).text(),
        sbml);
  }

  /** The same from a file's name and its text. */
  @Internal
  public static SchemeFile of(String name, String text, SbmlConverter sbml) {
    boolean xml = Sbml.looksLikeXml(text);
    try {
      return new SchemeFile(
          name, Antimony.requireSmall(xml ? sbml.toAntimony(text) : withNotes(text)), xml);
    } catch (ModelException fault) {
      throw new BadInputException("model.in-file", name, fault.getMessage());
    }
  }

  public Scheme scheme() {
    try {
      return new Scheme(text);
    } catch (ModelException fault) {
      throw complaint(fault, text);
    }
  }

  /** The cautions about this model or an edited copy, for someone who has only the file. */
  @Internal
  public List<String> warnings(Scheme scheme) {
    List<ModelCaution> cautions = scheme.cautions();
    List<String> warnings = new ArrayList<>();
    cautions.stream()
        .limit(MOST_WARNINGS)
        .forEach(
            each ->
                warnings.add(
                    Texts.get(
                        "model.in-file",
                        name,
                        translated ? each.message() : each.within(scheme.text()))));
    if (cautions.size() > MOST_WARNINGS) {
      warnings.add(
          Texts.get(
              "model.in-file", name, Texts.get("caution.more", cautions.size() - MOST_WARNINGS)));
    }
    return warnings;
  }

  /** A fault, found in this text or an edited copy, in words for someone who has only the file. */
  public BadInputException complaint(ModelException fault, String foundIn) {
    return new BadInputException(
        "model.in-file", name, translated ? fault.getMessage() : fault.within(foundIn));
  }
}
