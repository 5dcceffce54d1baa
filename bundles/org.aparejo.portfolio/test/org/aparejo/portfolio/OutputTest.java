package org.aparejo.portfolio;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.aparejo.base.input.BadInputException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutputTest {
  /** A worksheet has 2²⁰ rows, and the header takes one. */
  @ParameterizedTest
  @CsvSource({"XLSX,1048575", "HTML,100000"})
  void oneHouseTooManyIsRefused(Output output, int most) throws Exception {
    output.requireRoomFor(most);
    assertThatThrownBy(() -> output.requireRoomFor(most + 1))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("takes at most " + most);
  }
}
