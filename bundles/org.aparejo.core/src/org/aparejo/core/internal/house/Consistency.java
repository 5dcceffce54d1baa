package org.aparejo.core.internal.house;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.aparejo.base.input.BadInputException;
import org.aparejo.model.casa.Answer;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.Scheme;
import org.aparejo.model.casa.Storey;
import org.aparejo.model.validation.ValueRules;

/** Refuses a house that contradicts itself, as found or under any of its schemes. */
public final class Consistency {
  private Consistency() {}

  public static void check(House house) throws BadInputException {
    // The rules below take it that every single value is there and makes sense.
    BadInputException.throwIfAny(ValueRules.check(house));
    Faults faults = new Faults();
    for (Storey storey : house.getStoreys()) {
      storey.getWalls().forEach(wall -> WallRules.check(wall, storey, faults));
      storey.getBeams().forEach(beam -> WallRules.checkLength(beam, faults));
      storey.getParapets().forEach(parapet -> WallRules.checkLength(parapet, faults));
      storey.getGables().forEach(gable -> WallRules.checkLength(gable, faults));
      storey.getStairs().forEach(stair -> WallRules.checkLength(stair, faults));
      WallRules.checkOverlaps(storey.getWalls(), wall -> true, faults);
      SlabRules.check(storey.getSlabs(), faults);
    }
    if (house.getLot() != null) {
      SlabRules.isSimple(house.getLot(), house.getLot().getOutline(), faults);
    }
    checkAnswers(house.getAnswers(), faults);
    for (Scheme scheme : house.getSchemes()) {
      SchemeRules.check(house, scheme, faults);
      checkAnswers(scheme.getAnswers(), faults);
    }
    faults.throwIfAny();
  }

  private static void checkAnswers(List<Answer> answers, Faults faults) {
    Set<List<String>> answered = new HashSet<>();
    for (Answer answer : answers) {
      if (!answered.add(PlanBuilder.key(answer))) {
        faults.add(answer, "answer.twice", answer.getItem());
      }
    }
  }
}
