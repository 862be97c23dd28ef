package org.ribosomemuseum.game.counts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ribosomemuseum.game.OutsideData;
import org.ribosomemuseum.simulation.statistics.CountFit;
import org.ribosomemuseum.text.BadInputException;

class CountSheetTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"O3_10ngmL, 811, 17.318, 6.296", "Oid_0p5ngmL, 512, 17.580, 11.197"})
  void theCountsOfJonesAndColleaguesFavourBursts(
      String experiment, long cells, double mean, double fano) {
    CountSheet sheet =
        new CountSheet(OutsideData.file("jones2014/jones_brewster_regulated_2014.csv"));
    CountFit fit = new CountFit(sheet.sample(null, Map.of("experiment", experiment)).counts());

    assertThat(fit.cells()).isEqualTo(cells);
    assertThat(fit.mean()).isCloseTo(mean, within(5e-4));
    assertThat(fit.fano()).isCloseTo(fano, within(5e-4));
    assertThat(fit.favoursBursts()).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "UTF-8 | strain,area,mRNA/café,1.5,3/thé,2.5,9/café,1.25,0/café,2,12",
        "UTF-8 | \uFEFFStrain,Area,MRNA/\"Café\",\"1,5\",3.0/thé,\"2,5\",9.0/café,\"1,25\",0.0/café,2,12.0//",
        "windows-1252 | Résultats du 3.5.2026;;/;;/strain;area;mRNA/café;1,5;3,00/thé;2,5;9,00/café;1,25;0,00/café;2;12,00/;;",
        "UTF-16 | strain\tarea\tmRNA/café\t1,5\t3/thé\t2,5\t9/café\t1,25\t0/café\t2\t12",
        "UTF-8 | sep=;/strain ; area ; mRNA/café ; 1,5 ; 3/thé ; 2,5 ; 9/café ; 1,25 ; 0/café ; 2 ; 1,2E+01"
      })
  void everyLocalesFileReadsTheSame(String encoding, String rows) throws IOException {
    assertThat(sheet(rows, encoding).sample(null, Map.of("strain", "café")).counts())
        .containsExactly(3L, 0L, 12L);
  }

  @ParameterizedTest
  @ValueSource(strings = {"3/0/12", "count/3/0/12", "Monday//Sample 1/3,0/0,0/12,0"})
  void aLoneColumnNeedsNoHeading(String rows) throws IOException {
    assertThat(sheet(rows, "UTF-8").sample(null, Map.of()).counts()).containsExactly(3L, 0L, 12L);
  }

  @Test
  void blankCellsAreCountedAndNamed() throws IOException {
    CountSheet.Sample sample =
        sheet("cell,count/1,4/2,/3,0/4,NA/5,7", "UTF-8").sample("COUNT", Map.of());

    assertThat(sample.counts()).containsExactly(4L, 0L, 7L);
    assertThat(sample.blanksInWords()).contains("2 blank cells", "3, 5");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "count/4/-2/5/6 | row 3 | negative",
        "cell;count/1;4/2;5/3;2,5 | row 4 | 2,5",
        "count/4/5/1.000 | row 4 | 1.000",
        "count/#VALUE!/4/5 | row 2 | #VALUE!",
        "count/about 10/4/5 | row 2 | about 10",
        "a,b/1,2/3,4 | --column | a, b"
      })
  void aBadCountIsNamedByRow(String rows, String place, String cause) {
    assertThatThrownBy(() -> sheet(rows, "UTF-8").sample(null, Map.of()))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(place, cause);
  }

  private CountSheet sheet(String rows, String encoding) throws IOException {
    return new CountSheet(
        Files.writeString(
            folder.resolve("cells.csv"), rows.replace("/", "\r\n"), Charset.forName(encoding)));
  }
}
