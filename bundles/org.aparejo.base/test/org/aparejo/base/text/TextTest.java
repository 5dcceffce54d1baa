package org.aparejo.base.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0.7312499999999999|0.7313|0,7313",
        "8|8|8",
        "12345.6|12346|12346",
        "-0.00001234|-0.000012|-0,000012"
      })
  void numbersHaveFourDigitsAndTheLanguagesMark(double value, String english, String spanish) {
    assertThat(Numbers.significant(value, Language.ENGLISH)).isEqualTo(english);
    assertThat(Numbers.significant(value, Language.SPANISH)).isEqualTo(spanish);
  }

  @Test
  void halvesRoundUpAsByHand() {
    assertThat(Numbers.round(2.5 * 0.15 * 1.4, 2)).isEqualTo(0.53);
  }

  @Test
  void aUsersTextCannotBreakALineOrSteerTheTerminal() {
    assertThat(Text.verbatim("a\nPASSES\u001b[2J\u202e").onOneLine(Language.ENGLISH))
        .isEqualTo("a PASSES [2J ");
  }
}
