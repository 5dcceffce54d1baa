package org.aparejo.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Text;
import org.aparejo.core.engine.Planner;
import org.aparejo.core.works.Material;
import org.aparejo.core.works.WorkKinds;
import org.aparejo.cost.Bill;
import org.aparejo.cost.PriceList;
import org.aparejo.model.casa.House;
import org.aparejo.testing.Houses;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each measure by hand, on two storeys of 2.4 m with walls of 4 m, at the example prices. */
class BillTest {
  private static final WorkKinds KINDS = Published.ENGINE.workKinds();

  private static House house(String measures) {
    House house =
        Houses.of(
            Houses.storey(
                "P1",
                Houses.room("1")
                    .replace("</slab>", "<void outline='2.5,0.5 3.5,0.5 3.5,2.5 2.5,2.5'/></slab>"),
                Houses.wall(
                    "M",
                    "2,0",
                    "2,4",
                    "<opening id='V' kind='window' offset='1' width='1.2' sill='1' height='1'/>")),
            Houses.storey(
                "P2",
                Houses.room("2"),
                Houses.columns("K", "0,0"),
                "<parapet id='A' from='0,0' to='3,0' masonry='m' thickness='0.12' height='0.9'/>"),
            "<scheme id='R'>" + measures + "</scheme>");
    house.setWorkmanship(1.35);
    Houses.wall(house, "W1").setPlasterFaces(2);
    Houses.wall(house, "E1").setShared(true);
    return house;
  }

  private static Bill bill(House house) throws BadInputException {
    return Bill.of(KINDS, Planner.plan(house, Optional.of("R")), PriceList.example());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        // 9.6 m²·(11 002 + 29 488); 9.6·0.015 m³.
        "<jacket wall='S1' kind='plaster' faces='1' thickness='0.015'/>|388704|MORTAR|0.144",
        // 2·(9.6 − 1.2) m²·(11 002 + 2·29 488 + 1.51662·7779 + 0.20096·6590); 16.8·1.15 m².
        "<jacket wall='M' kind='mesh' faces='2' thickness='0.03'/>|1396081|MESH|19.32",
        // The same on one face that has unsound plaster, with 8636 more a m²; 9.6·0.015 m³.
        "<jacket wall='W1' kind='mesh' faces='1' thickness='0.03'/>|880666|DEMOLITION|0.144",
        // 1.5·2.4 m²·(11 002 + 0.06·861 389 + (1.15·8·0.55735 + 0.20096)·6590); 3.6·5.32858 kg.
        "<jacket wall='S1' kind='concrete' faces='1' thickness='0.06' offset='1' length='1.5'/>|352082|STEEL|19.183",
        // 1.2 m²·74 801; 1.2/(0.25·0.07) bricks.
        "<infill opening='V'/>|89761|UNITS|68.571",
        // 9.6·94 686 + 4·0.25² m³·(861 389 + 60·6590); 9.6/(0.34·0.24) blocks.
        "<leaf wall='S1' masonry='b4' thickness='0.1'/>|1223183|UNITS|117.647",
        // Upstairs it has no footing: 9.6·74 801 + 4·49 131; 9.6·0.12·(1 − 0.0144/0.0175) m³.
        "<addition storey='P2'><wall id='n' from='1,0' to='1,4' masonry='m' thickness='0.12' tieBeam='true'/></addition>|914614|MORTAR|0.2041",
        // 2.4·(2·62 577 + 7128) + 0.0625 m³·1 256 789; 2.4·0.06 + 0.0625 m³.
        "<addition storey='P1'><column id='n' at='1,1' width='0.2' depth='0.3' bars='4' bar='4'/></addition>|396026|CONCRETE|0.2065",
        // 4·49 131; 4·(1.15·4·0.55735 + 0.64·0.2512/0.15) kg.
        "<tieBeam wall='S2'/>|196524|STEEL|14.542",
        // 1.6·(49 131 + 7128); 1.6·0.024 m³.
        "<lintel opening='V'/>|90014|CONCRETE|0.0384",
        // 16·(46 898 + 51 647 + 47 355); 16·0.10 m³.
        "<lightRoof slab='L2' deadLoad='0.5'/>|2334400|DEMOLITION|1.6",
        // 8.4·7378; 8.4·0.12 m³.
        "<removal element='M'/>|61975|DEMOLITION|1.008",
        // 2.7·7378.
        "<removal element='A'/>|19921|DEMOLITION|0.324",
        // (4·9.6 + 2.7)·7378 + 2.4·8363 + 16·46 898; 41.1·0.12 + 2.4·0.0225 + 1.6 m³.
        "<removal element='P2'/>|1073675|DEMOLITION|6.586",
        // 1·2.4 m²·7378; 2.4·0.12 m³.
        "<cut element='M' outline='1,3 3,3 3,5 1,5'/>|17707|DEMOLITION|0.288",
        // 4·1 m²·46 898; 4·0.10 m³.
        "<cut element='L2' outline='0,3 4,3 4,4 0,4'/>|187592|DEMOLITION|0.4",
        // Two saw cuts through two slabs, 16·7128, and five walls of 0.06·2.4 m²·7378; 0.72·0.12
        // m³.
        "<joint from='-1,3' to='5,3' width='0.06'/>|119360|DEMOLITION|0.0864",
        // 0.5 m²·(0.10·861 389 + 6.4095·6590), with 1.15·10·0.55735 kg of bars in each m².
        "<patch slab='L1' outline='2,0 4,0 4,1 2,1'/>|64189|STEEL|3.205",
        // It moves 0.5 m: 0.5·1 m² is filled at 74 801, and as much is cut at 7378; 0.5·0.12 m³.
        "<openingChange opening='V' offset='1.5'/>|41090|DEMOLITION|0.06",
        // Narrowed: 0.4·1 m²·74 801; 0.4/(0.25·0.07) bricks.
        "<openingChange opening='V' width='0.8'/>|29920|UNITS|22.857",
        // Made taller: 1.2·0.4 m²·7378; 0.48·0.12 m³.
        "<openingChange opening='V' height='1.4'/>|3541|DEMOLITION|0.0576",
        // 0.9·2.1 m²·7378 + 1.3·(49 131 + 7128); 1.89·0.12 m³.
        "<breach wall='S1'><opening id='n' kind='door' offset='0.5' width='0.9' height='2.1' lintel='true'/></breach>|87081|DEMOLITION|0.2268",
        // 4·0.25² m³·(861 389 + 60·6590).
        "<footing wall='S1'/>|314197|CONCRETE|0.25",
        // 3·0.3 m²·7378 + 3·49 131 + three columns of 0.6·(62 577 + 7128); 4.8·0.024 m³.
        "<parapetChange parapet='A' height='0.6' braced='true'/>|279502|CONCRETE|0.1152",
        // 2·9.6 m²·8636; 19.2·0.015 m³.
        "<stripping wall='W1'/>|165811|DEMOLITION|0.288",
        // 4·7128.
        "<parting wall='E1'/>|28512|CONCRETE|0",
        "<remedy item='2.1' description='Zapatas' cost='750000'/>|750000|CONCRETE|0"
      })
  void eachMeasureByHand(String measure, double cost, Material material, double amount)
      throws Exception {
    Bill bill = bill(house(measure));
    assertThat(bill.unpriced()).isEmpty();
    assertThat(bill.knownCost()).isCloseTo(cost, within(1.0));
    assertThat(bill.amount(material)).isCloseTo(amount, within(0.001));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "<repair workmanship='1'/>|repoint|85.2 m²",
        "<wallRepair wall='M'/>|repair-wall|8.4 m²",
        "<remedy item='2.1' description='Zapatas'/>|No lump sum|\"\""
      })
  void aMissingPriceIsNeverZero(String measure, String told, String extent) throws Exception {
    Bill alone = bill(house(measure));
    assertThat(alone.extent().in(Language.ENGLISH)).isEqualTo(extent);
    assertThat(alone.cost().in(Language.ENGLISH)).isEqualTo("no price");
    assertThat(Text.join(" ", alone.notes()).in(Language.ENGLISH)).contains(told);
    assertThat(bill(house(measure + "<tieBeam wall='S2'/>")).cost().in(Language.SPANISH))
        .isEqualTo("más de COP\u00a0196\u00a0524 (faltan precios)");
  }

  /** It is 4 m long and 1.5 m high, so it has 3 m² and its top is 5 m long. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        // 3·7378.
        "<removal element='G'/>|22134",
        // 5·49 131 + four columns of 0.75·(62 577 + 7128) on average.
        "<parapetChange parapet='G' braced='true'/>|454770",
        // 4·(1.5 − 1)/2 m²·7378.
        "<parapetChange parapet='G' height='1'/>|7378"
      })
  void aGableIsATriangle(String measure, double cost) throws Exception {
    House house =
        Houses.of(
            Houses.storey(
                "P1",
                Houses.room(""),
                "<gable id='G' from='0,0' to='4,0' masonry='m' thickness='0.12' height='1.5'/>"),
            "<scheme id='R'>" + measure + "</scheme>");
    assertThat(bill(house).wholeCost()).hasValueCloseTo(cost, within(1.0));
  }

  @Test
  void whatCannotBeMeasuredIsUnpriced() throws Exception {
    House house =
        house("<infill opening='V'/><jacket wall='S2' kind='mesh' faces='1' thickness='0.03'/>");
    house.getStoreys().get(1).setHeight(null);
    house.getMasonries().get(0).unsetUnit();
    assertThat(Text.join(" ", bill(house).unpriced()).in(Language.ENGLISH))
        .contains("P2 has no height", "masonry of V");
  }
}
