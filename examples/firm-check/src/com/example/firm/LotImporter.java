package com.example.firm;

import static com.example.firm.FirmMethod.TEXTS;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.Problem;
import org.aparejo.core.extension.Importer;
import org.aparejo.model.casa.CasaFactory;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.Slab;
import org.aparejo.model.casa.SlabKind;
import org.aparejo.model.casa.Storey;
import org.aparejo.model.file.HouseFile;
import org.aparejo.model.file.LoadedHouse;

/**
 * Starts a house from a file of one line, such as {@code 6 x 9}, with a slab as large as the lot.
 */
public final class LotImporter implements Importer {
  private static final Pattern SIZE = Pattern.compile("([1-9]\\d?) *x *([1-9]\\d?)");

  @Override
  public LoadedHouse read(Path file) throws BadInputException {
    Matcher size = SIZE.matcher(new String(HouseFile.bytes(file), StandardCharsets.UTF_8).strip());
    if (!size.matches()) {
      throw new BadInputException(Problem.onLine(1, TEXTS.text("badLot")));
    }
    // What the file does not tell stays unset, and so shows as open.
    Slab slab = CasaFactory.eINSTANCE.createSlab();
    slab.setId("L1");
    slab.setKind(SlabKind.CONCRETE);
    slab.setOutline(
        new Box(0, 0, Integer.parseInt(size.group(1)), Integer.parseInt(size.group(2))).outline());
    Storey storey = CasaFactory.eINSTANCE.createStorey();
    storey.setId("P1");
    storey.getSlabs().add(slab);
    House house = CasaFactory.eINSTANCE.createHouse();
    house.getStoreys().add(storey);
    return new LoadedHouse(house, Map.of());
  }
}
