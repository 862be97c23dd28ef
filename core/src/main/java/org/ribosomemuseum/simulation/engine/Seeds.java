package org.ribosomemuseum.simulation.engine;

import java.util.concurrent.ThreadLocalRandom;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;

/** Turns a seed into random numbers. Changing anything here changes every seeded run. */
public final class Seeds {
  private Seeds() {}

  /** One of a seed's independent streams: xoshiro256++, filled by SplitMix64 (Blackman, Vigna). */
  public static UniformRandomProvider stream(long seed, long index) {
    SplitMix64 filler = new SplitMix64(new SplitMix64(seed).nextLong() + index);
    return new XoShiRo256PlusPlus(
        filler.nextLong(), filler.nextLong(), filler.nextLong(), filler.nextLong());
  }

  /** A new seed, short enough to copy by hand. */
  public static long fresh() {
    return ThreadLocalRandom.current().nextLong(1_000_000_000);
  }
}
