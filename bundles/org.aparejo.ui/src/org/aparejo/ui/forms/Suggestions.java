package org.aparejo.ui.forms;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.aparejo.base.text.Text;
import org.aparejo.core.engine.Engine;
import org.aparejo.editing.Refusal;
import org.aparejo.editing.RoomNames;
import org.aparejo.editing.fields.Field;
import org.aparejo.hazard.Microzone;
import org.aparejo.hazard.Municipality;
import org.aparejo.model.casa.CasaPackage;
import org.aparejo.ui.Words;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.fieldassist.ContentProposal;
import org.eclipse.jface.fieldassist.ContentProposalAdapter;
import org.eclipse.jface.fieldassist.IContentProposal;
import org.eclipse.jface.fieldassist.TextContentAdapter;

/**
 * The known values of a text field, such as the municipalities.
 *
 * @param labels what each value is shown as
 * @param isClosed whether there are few enough to pick from a list
 */
record Suggestions(Map<String, String> labels, boolean isClosed) {
  private static final int MOST_PROPOSALS = 40;

  static Suggestions of(EStructuralFeature feature, Engine engine) {
    Map<String, String> labels = new LinkedHashMap<>();
    if (feature == CasaPackage.Literals.SITE__MUNICIPALITY) {
      Municipality.all()
          .forEach(
              town ->
                  labels.put(
                      town.code(), town.name() + " (" + town.department() + ") " + town.code()));
    } else if (feature == CasaPackage.Literals.SITE__MICROZONE) {
      Microzone.all().forEach(zone -> labels.put(zone.name(), zone.city() + ": " + zone.name()));
    } else if (feature == CasaPackage.Literals.ROOM__NAME) {
      RoomNames.usual().stream().map(Words::of).forEach(name -> labels.put(name, name));
    } else if (feature == CasaPackage.Literals.HOUSE__METHODS) {
      engine.methodIds().forEach(id -> labels.put(id, id));
    }
    return new Suggestions(labels, feature == CasaPackage.Literals.SITE__MICROZONE);
  }

  /** With the present value, even if it is spelled another way. */
  List<Field.Choice> choices(Optional<Object> present) {
    List<Field.Choice> choices =
        new ArrayList<>(List.of(new Field.Choice(Words.text("field.none"), Optional.empty())));
    labels.forEach(
        (value, label) -> choices.add(new Field.Choice(Text.verbatim(label), Optional.of(value))));
    present
        .filter(value -> !labels.containsKey(value.toString()))
        .ifPresent(
            value -> choices.add(new Field.Choice(Text.verbatim(value.toString()), present)));
    return choices;
  }

  String show(String value) {
    return labels.getOrDefault(value, value);
  }

  /** A name stands for its value only if no other has that name: many towns share theirs. */
  String read(String typed) {
    String wanted = folded(typed);
    List<String> named =
        labels.entrySet().stream()
            .filter(
                each ->
                    each.getValue().equals(typed)
                        || folded(each.getValue()).startsWith(wanted + " ("))
            .map(Map.Entry::getKey)
            .toList();
    if (named.size() > 1) {
      throw new Refusal(Words.text("field.ambiguous", typed));
    }
    return named.isEmpty() ? typed : named.get(0);
  }

  void attach(org.eclipse.swt.widgets.Text text, Runnable accepted) {
    if (!labels.isEmpty()) {
      ContentProposalAdapter adapter =
          new ContentProposalAdapter(
              text, new TextContentAdapter(), (typed, position) -> proposals(typed), null, null);
      adapter.setProposalAcceptanceStyle(ContentProposalAdapter.PROPOSAL_REPLACE);
      adapter.addContentProposalListener((IContentProposal proposal) -> accepted.run());
    }
  }

  private IContentProposal[] proposals(String typed) {
    String wanted = folded(typed);
    return labels.values().stream()
        .filter(label -> !wanted.isEmpty() && folded(label).contains(wanted))
        .sorted(
            Comparator.comparing((String label) -> !folded(label).startsWith(wanted))
                .thenComparing(Suggestions::folded))
        .limit(MOST_PROPOSALS)
        .map(ContentProposal::new)
        .toArray(IContentProposal[]::new);
  }

  private static String folded(String text) {
    return Normalizer.normalize(text.strip(), Normalizer.Form.NFD)
        .replaceAll("\\p{M}", "")
        .toLowerCase(Locale.ROOT);
  }
}
