package org.ribosomemuseum.game.naming;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.ribosomemuseum.text.Language;
import org.ribosomemuseum.text.Texts;

class NicknamesTest {
  /** In the order that stored days rely on. */
  private static final String TRAITS =
      """
      Amber=Ámbar Bold=Audaz Brave=Valiente Bright=Radiante Brisk=Enérgico Calm=Sereno
      Clever=Listo Cosmic=Cósmico Curious=Curioso Daring=Osado Eager=Entusiasta Fair=Justo
      Gentle=Tierno Golden=Dorado Happy=Feliz Jolly=Jovial Keen=Sagaz Kind=Amable Lively=Vivaz
      Lucky=Suertudo Merry=Alegre Mighty=Poderoso Nimble=Ágil Noble=Noble Patient=Paciente
      Plucky=Tenaz Quick=Rápido Quiet=Callado Shiny=Brillante Silver=Plateado Snowy=Nevado
      Steady=Firme Sunny=Soleado Swift=Veloz Wise=Sabio Witty=Ingenioso
      """;

  private static final String ANIMALS =
      """
      Alpaca=f=Alpaca Badger=m=Tejón Bison=m=Bisonte Crane=f=Grulla Dolphin=m=Delfín
      Eagle=f=Águila Falcon=m=Halcón Ferret=m=Hurón Finch=m=Pinzón Gecko=m=Geco Heron=f=Garza
      Ibis=m=Ibis Jaguar=m=Jaguar Kiwi=m=Kiwi Koala=m=Koala Lark=f=Alondra Lemur=m=Lémur
      Llama=f=Llama Lynx=m=Lince Marmot=f=Marmota Moth=f=Polilla Newt=m=Tritón Ocelot=m=Ocelote
      Orca=f=Orca Otter=f=Nutria Panda=m=Panda Penguin=m=Pingüino Puffin=m=Frailecillo
      Quail=f=Codorniz Raven=m=Cuervo Robin=m=Petirrojo Seal=f=Foca Tapir=m=Tapir Tiger=m=Tigre
      Toucan=m=Tucán Wombat=m=Wómbat
      """;

  private static List<String[]> entries(String dictionary) {
    return Arrays.stream(dictionary.strip().split("\\s", -1))
        .map(each -> each.split("=", -1))
        .toList();
  }

  @Test
  void aNumberKeepsItsEnglishNameAndIsTheSameCreatureInSpanish() {
    int number = 0;
    for (String[] animal : entries(ANIMALS)) {
      for (String[] trait : entries(TRAITS)) {
        int each = number++;
        String agreeing = animal[1].equals("f") ? trait[1].replaceAll("o$", "a") : trait[1];
        assertThat(Nicknames.numbered(each)).isEqualTo(trait[0] + " " + animal[0]);
        assertThat(Texts.in(Language.tagged("es"), () -> Nicknames.numbered(each)))
            .isEqualTo(animal[2] + " " + agreeing)
            .hasSizeLessThanOrEqualTo(DisplayName.LONGEST);
      }
    }
    for (Language language : Language.all()) {
      assertThat(Texts.in(language, Nicknames::count)).isEqualTo(number);
    }
  }
}
