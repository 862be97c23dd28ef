package org.ribosomemuseum.web.compiler;

import org.teavm.extension.spi.substitution.SimpleSubstitutionPolicy;
import org.teavm.extension.spi.substitution.SubstitutionSink;

/** Says which classes of the JDK and of libraries have a stand-in. None of the game's own has. */
public final class LibrarySubstitutes extends SimpleSubstitutionPolicy {
  private static final String OURS = "org.ribosomemuseum.web.substitutes";
  private static final String GDX = "com.badlogic.gdx";

  @Override
  public void contribute(SubstitutionSink sink) {
    sink.selectClasses(inPackage(GDX, true).or(inPackage("java", true))).packagePrefix(OURS);
    // The back end's pictures need a 190 KB script, and copy a whole page for each glyph.
    sink.selectClasses(
            inPackage(GDX, true)
                .or(inPackage("org.jbox2d", true))
                .and(name -> !name.startsWith(GDX + ".graphics.Pixmap")))
        .packagePrefix("emu");
  }
}
