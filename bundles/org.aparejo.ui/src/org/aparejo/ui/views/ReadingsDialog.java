package org.aparejo.ui.views;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.aparejo.core.finding.Reading;
import org.aparejo.editing.Records;
import org.aparejo.ui.Waiting;
import org.aparejo.ui.Widgets;
import org.aparejo.ui.Words;
import org.aparejo.ui.session.HouseSession;
import org.aparejo.ui.session.Outcome;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;

/** Shows the lenient readings of the code, each with a tick that accepts it for the house. */
@NonNullByDefault({})
final class ReadingsDialog extends Dialog {
  private static final int TEXT_PIXELS = 620;

  private final HouseSession session;
  private final Map<String, Optional<Reading>> readings = new LinkedHashMap<>();
  private final Map<String, Button> ticks = new LinkedHashMap<>();

  ReadingsDialog(Shell parent, HouseSession session) {
    super(parent);
    this.session = session;
    session
        .outcome()
        .evaluation()
        .ifPresent(
            shown ->
                shown
                    .awaitedReadings()
                    .forEach(reading -> readings.put(reading.id(), Optional.of(reading))));
    // One that is accepted may be used by another scheme only, or by none any more.
    CompletableFuture<List<Outcome>> all = session.checkAllSchemes();
    Waiting.run(parent, Words.of("outcome.checking"), all::join);
    List<Reading> used =
        all.join().stream()
            .flatMap(outcome -> outcome.evaluation().stream())
            .flatMap(each -> each.readings().stream())
            .toList();
    session
        .house()
        .getAcceptedReadings()
        .forEach(
            id ->
                readings.put(
                    id, used.stream().filter(reading -> reading.id().equals(id)).findFirst()));
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText(Words.of("reading.title"));
    Composite area = Widgets.grid(parent, 1, 16, true);
    Widgets.paragraph(area, Words.of("reading.hint"), TEXT_PIXELS);
    readings.forEach(
        (id, known) -> {
          Button tick =
              Widgets.check(
                  area, known.map(reading -> Words.of(reading.clause())).orElse(id), true);
          GridDataFactory.swtDefaults().indent(0, 8).applyTo(tick);
          ticks.put(id, tick);
          Widgets.paragraph(
              area,
              known
                  .map(reading -> Words.of("reading.why", reading.choice(), reading.reason()))
                  .orElse(Words.of("reading.unused")),
              TEXT_PIXELS);
        });
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
    createButton(parent, IDialogConstants.OK_ID, Words.of("reading.ok"), true);
  }

  @Override
  protected void okPressed() {
    Map<Boolean, List<String>> ticked =
        ticks.keySet().stream()
            .collect(Collectors.partitioningBy(id -> ticks.get(id).getSelection()));
    session.apply(Records.readings(session.house(), ticked.get(true), ticked.get(false)));
    super.okPressed();
  }
}
