package org.ribosomemuseum.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.text.MessageFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class MessageTemplateTest {
  @Test
  void itGivesWhatMessageFormatDoesWhetherOrNotItRemembers() {
    String pattern = "{1}: {0} {0,choice,1#try|1<tries of {2}}, line {0,number,0}, {2} {3}";
    Locale spanish = Locale.forLanguageTag("es");
    MessageTemplate template = new MessageTemplate(pattern, spanish);
    for (int turn = 0; turn < 300; turn++) {
      Object[] arguments = {1 + turn % (turn < 100 ? 3 : 50) * 999L, "it's {0}", 1234.5678};
      assertThat(template.fill(arguments))
          .isEqualTo(new MessageFormat(pattern, spanish).format(arguments));
    }
  }

  @Test
  void anArgumentThatHasChangedIsReadAgain() {
    MessageTemplate template = new MessageTemplate("{0}", Locale.US);
    List<String> names = new ArrayList<>();
    Object[] arguments = {names};
    assertThat(template.fill(arguments)).isEqualTo("[]");
    names.add("Ana");
    assertThat(template.fill(arguments)).isEqualTo("[Ana]");
    arguments[0] = "one";
    assertThat(template.fill(arguments)).isEqualTo("one");
    arguments[0] = "two";
    assertThat(template.fill(arguments)).isEqualTo("two");
  }
}
