package org.aparejo.cli;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.aparejo.core.works.Offer;
import org.aparejo.core.works.Sacrifice;
import org.aparejo.core.works.WorkKinds;
import org.aparejo.cost.Bill;
import org.aparejo.cost.Budget;
import org.aparejo.cost.Programme;
import org.aparejo.cost.ShoppingList;
import org.aparejo.optimiser.Advice;
import org.aparejo.optimiser.Proposal;
import org.aparejo.report.output.AdviceText;
import org.aparejo.report.output.FindingsJson;
import org.aparejo.report.output.Grounds;
import org.aparejo.report.output.Json;

/** A bill and the optimiser's advice as JSON. A cost that is not all known is null. */
final class BillJson {
  private BillJson() {}

  /** With what to buy, and the programme. */
  static void budget(Json json, Bill bill) throws IOException {
    bill(json, bill);
    ShoppingList list = ShoppingList.of(bill);
    json.objects(
        "shopping",
        list.purchases(),
        (out, purchase) -> {
          out.string("input", purchase.input().key());
          out.text("name", purchase.label());
          out.number("quantity", purchase.toBuy());
          out.text("tradeUnit", purchase.unit());
        });
    json.objects(
        "bars",
        list.bars(),
        (out, order) -> {
          out.count("number", order.number());
          out.number("scheduledKg", order.scheduledKg());
          out.count("stockBars", order.count());
        });
    json.objects(
        "programme",
        Programme.of(bill).tasks(),
        (out, task) -> {
          out.string("kind", task.heading().key());
          out.count("firstDay", task.firstDay());
          out.count("workDays", task.workDays());
          out.count("cureDays", task.cureDays());
          out.flag("complete", task.complete());
        });
  }

  private static void bill(Json json, Bill bill) throws IOException {
    Budget budget = new Budget(bill);
    cost(json, bill);
    json.number("assumedCost", bill.assumedCost());
    json.objects(
        "charges",
        Stream.concat(budget.aiu().stream(), budget.taxes().stream()).toList(),
        (out, charge) -> {
          out.string("rate", charge.rate().key());
          out.number("percent", charge.percent());
          out.number("amount", charge.amount());
          out.flag("assumed", bill.prices().rates().isAssumed(charge.rate()));
        });
    json.number("total", budget.wholeTotal());
    json.optional(
        "currency", Optional.of(bill.prices().currency()).filter(name -> !name.isEmpty()));
    json.texts("costNotes", bill.notes());
    json.objects(
        "works",
        bill.works(),
        (out, work) -> {
          Bill own = new Bill(List.of(work), bill.prices());
          out.string("kind", work.heading().key());
          out.optional("storey", Optional.of(work.storey()).filter(id -> !id.isEmpty()));
          out.string("element", work.element());
          out.objects("steps", work.extent().stream().toList(), Json::step);
          out.flag("lowerBound", work.heading().omission().isPresent());
          cost(out, own);
        });
  }

  static void advice(Json json, Advice advice, WorkKinds kinds) throws IOException {
    json.string("method", advice.method());
    json.number("ratio", Proposal.weakestRatio(advice.asFound()));
    json.texts("obstacles", advice.obstacles());
    json.texts("notes", AdviceText.notes(advice));
    json.flag("lotInferred", Grounds.inferredLot(advice.asFound().plan()).isPresent());
    json.objects(
        "schemes",
        advice.proposals(),
        (out, proposal) -> {
          out.string("id", proposal.scheme().getId());
          out.flag("partial", proposal.partial());
          out.flag("optimal", proposal.isProved());
          out.number("gap", proposal.gap());
          out.string(
              "reach",
              proposal.standing().reach().name().toLowerCase(Locale.ROOT).replace('_', '-'));
          out.flag("finished", proposal.standing().finished());
          out.objects("changes", proposal.changes(), BillJson::change);
          out.strings(
              "without",
              proposal.without().stream()
                  .sorted(Comparator.comparingInt(kinds.ids()::indexOf))
                  .toList());
          out.number("ratio", Proposal.weakestRatio(proposal.evaluation()));
          out.string("verdict", proposal.evaluation().verdict().id());
          bill(out, proposal.bill());
          FindingsJson.evaluation(out, proposal.evaluation());
        });
  }

  private static void change(Json json, Offer change) throws IOException {
    json.string("key", change.key());
    json.text("work", change.label());
    json.text("loss", AdviceText.loss(change));
    json.count("weight", change.sacrifice().map(Sacrifice::weight).orElse(Sacrifice.SLIGHT));
    json.strings("elements", change.elements());
  }

  private static void cost(Json json, Bill bill) throws IOException {
    json.number(
        "cost",
        bill.unpriced().isEmpty() ? OptionalDouble.of(bill.knownCost()) : OptionalDouble.empty());
    json.number("knownCost", bill.knownCost());
    json.objects(
        "materials",
        bill.materials().keySet(),
        (out, material) -> {
          out.string("material", material.key());
          out.number("quantity", bill.amount(material));
          out.string("unit", material.unit().symbol());
        });
    json.objects(
        "items",
        bill.items(),
        (out, item) -> {
          out.string("item", item.key());
          out.number("quantity", bill.amount(item));
          out.string("unit", item.unit().symbol());
          out.number("price", bill.prices().of(item));
          out.flag("assumed", bill.prices().analysis(item).isAssumed());
        });
  }
}
