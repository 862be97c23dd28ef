package org.ribosomemuseum.desktop.paper;

import java.util.List;
import org.ribosomemuseum.view.kit.plot.Chart;

/** One part of the paper, redone. Its key leads to its title and its text. */
public record PaperSection(String key, List<Chart> charts, List<Comparison> comparisons) {}
