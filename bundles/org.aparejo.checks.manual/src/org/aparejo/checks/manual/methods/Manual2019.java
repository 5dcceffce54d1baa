package org.aparejo.checks.manual.methods;

import java.util.List;
import java.util.stream.Stream;
import org.aparejo.base.text.Text;

/** The proposed update, which keeps the manual's checklist. */
public final class Manual2019 extends Manual2015 {
  @Override
  public Text name() {
    return Texts.of("2019.name");
  }

  @Override
  public Text source() {
    return Texts.of("2019.source");
  }

  @Override
  public List<Text> notices() {
    return List.of(Texts.of("notice.proposal"), Texts.of("notice.superseded"));
  }

  @Override
  public List<Text> departures() {
    return Stream.concat(Texts.series("2019.departure").stream(), super.departures().stream())
        .toList();
  }
}
