package org.aparejo.report.budget;

import java.util.List;
import java.util.Optional;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.Problem;
import org.aparejo.base.text.Text;
import org.aparejo.core.report.Document;
import org.aparejo.core.report.Dossier;
import org.aparejo.core.report.Printing;
import org.aparejo.cost.Budget;
import org.aparejo.report.output.Publisher;
import org.aparejo.report.pages.Heads;
import org.aparejo.report.pages.Pages;

/** What the budget and the blank form of quantities have in common. */
public final class BudgetDocuments {
  /** The document whose prices a contractor fills in. */
  public static final String QUANTITIES = "quantities";

  private BudgetDocuments() {}

  /** Whether the document is one of these two. */
  public static boolean includes(String document) {
    return document.equals(Printing.BUDGET) || document.equals(QUANTITIES);
  }

  /** What the export wizard calls one of them. */
  public static Text label(String document) {
    return Texts.of("label." + document);
  }

  /** The word for one of them in a file's name. */
  public static Text fileName(String document) {
    return Texts.of("file." + document);
  }

  /** Refuses either of them for a house as found, which has no works. */
  public static void requireScheme(String document, Optional<String> scheme, List<String> schemes)
      throws BadInputException {
    if (includes(document) && scheme.isEmpty()) {
      throw new BadInputException(
          Problem.onLine(
              0,
              schemes.isEmpty()
                  ? Texts.of("noScheme")
                  : Texts.of("whichScheme", Text.list(schemes))));
    }
  }

  /** Writes the title and what it is about. Empty where there is nothing to price. */
  static Optional<Budget> begin(Text title, Dossier dossier, Document document) {
    Text house = Text.verbatim(dossier.plan().name());
    if (document instanceof Pages pages) {
      pages.title(title, house);
      List<Pages.Fact> given =
          Heads.identification(dossier.identification()).stream()
              .filter(fact -> !fact.value().equals(Text.EMPTY))
              .toList();
      if (!given.isEmpty()) {
        pages.facts(given);
      }
    } else {
      document.entry(title, List.of(house));
    }
    document.paragraph(Heads.standing(dossier));
    Optional<Budget> budget =
        Publisher.bill(dossier).filter(bill -> !bill.works().isEmpty()).map(Budget::new);
    if (budget.isEmpty()) {
      document.paragraph(Texts.of("noWorks"));
    }
    return budget;
  }

  static void newPage(Document document) {
    if (document instanceof Pages pages) {
      pages.newPage();
    }
  }
}
