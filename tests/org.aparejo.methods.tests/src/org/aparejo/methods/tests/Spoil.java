package org.aparejo.methods.tests;

import static org.aparejo.methods.tests.HouseEdits.all;
import static org.aparejo.methods.tests.HouseEdits.box;
import static org.aparejo.methods.tests.HouseEdits.cutVoid;
import static org.aparejo.methods.tests.HouseEdits.drawBeamsApart;
import static org.aparejo.methods.tests.HouseEdits.freeTop;
import static org.aparejo.methods.tests.HouseEdits.lighten;
import static org.aparejo.methods.tests.HouseEdits.masonry;
import static org.aparejo.methods.tests.HouseEdits.section;
import static org.aparejo.methods.tests.HouseEdits.shift;
import static org.aparejo.methods.tests.HouseEdits.slab;
import static org.aparejo.methods.tests.HouseEdits.slot;
import static org.aparejo.methods.tests.HouseEdits.storey;
import static org.aparejo.methods.tests.HouseEdits.trim;
import static org.aparejo.methods.tests.HouseEdits.wall;
import static org.aparejo.methods.tests.HouseEdits.walls;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.editing.Measures;
import org.aparejo.model.casa.Answer;
import org.aparejo.model.casa.AnswerVerdict;
import org.aparejo.model.casa.CasaFactory;
import org.aparejo.model.casa.Column;
import org.aparejo.model.casa.DamageGrade;
import org.aparejo.model.casa.DescribedRemedy;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.Parapet;
import org.aparejo.model.casa.Scheme;
import org.aparejo.model.casa.Slab;
import org.aparejo.model.casa.UnitKind;
import org.aparejo.model.casa.Wall;
import org.aparejo.model.geometry.Extents;
import org.aparejo.model.validation.Places;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The ways to make one of {@link SoundHouses} dangerous, or no building at all. */
enum Spoil {
  NO_ROOF(house -> EcoreUtil.remove(slab(house, 2))),
  NO_FLOOR(house -> EcoreUtil.remove(slab(house, 1))),
  SLABS_OF_ONE_SQUARE_METRE(
      house -> all(house, Slab.class, slab -> slab.setOutline(box(0, 0, 1, 1)))),
  ROOF_OVER_A_THIRD(house -> slab(house, 2).setOutline(box(0, 0, 6, 3))),
  FLOOR_SHORT_OF_THE_BACK_WALL(house -> trim(slab(house, 1), -1)),
  ROOF_OFF_THE_HOUSE(house -> slab(house, 2).setOutline(box(3, 0, 10, 9))),
  WALL_THROUGH_A_VOID(house -> cutVoid(house, box(2, 4, 4.5, 5.5))),
  FLOOR_MOSTLY_VOID(house -> cutVoid(house, box(0.3, 0.3, 5.7, 8.7))),
  SLAB_OF_THREE_CENTIMETRES(house -> slab(house, 1).setThickness(0.03)),
  SLAB_UNDER_ITS_OWN_WEIGHT(house -> slab(house, 1).setDeadLoad(2.5)),
  WEIGHTLESS_SLAB_OF_NO_DEPTH(
      house -> {
        slab(house, 1).setThickness(null);
        slab(house, 1).setDeadLoad(1);
      }),
  TIMBER_FLOOR(house -> lighten(slab(house, 1), 0.5)),
  TIMBER_FLOOR_WITH_A_CONCRETE_STRIP(
      house -> {
        Slab strip = EcoreUtil.copy(slab(house, 1));
        Box whole = strip.getOutline().box();
        strip.setId("strip");
        strip.setOutline(box(0, 0, whole.maxX(), 1));
        lighten(slab(house, 1), 0.5);
        slab(house, 1).setOutline(box(0, 1, whole.maxX(), whole.maxY()));
        storey(house, 1).getSlabs().add(strip);
      }),
  CONCRETE_ROOF_CALLED_LIGHT(house -> lighten(slab(house, 2), 3.9)),
  WEIGHTLESS_ROOF(house -> lighten(slab(house, 2), 0.02)),
  BALCONY_OF_THREE_METRES(house -> trim(slab(house, 1), 3)),
  BALCONY_ON_A_WALL_THAT_IS_ALL_OPENING(
      house -> {
        Wall front = EcoreUtil.copy(wall(house, "X3-1"));
        trim(slab(house, 1), 2.5);
        front.setId("front");
        front.setFrom(front.getFrom().plus(new Point(0, 2.5)));
        front.setTo(front.getTo().plus(new Point(0, 2.5)));
        slot(front, 0, Extents.line(front).length());
        storey(house, 1).getWalls().add(front);
      }),
  SLAB_CALLED_RIBBED_TO_WEIGH_NOTHING(
      house -> {
        slab(house, 1).setRibbed(true);
        slab(house, 1).setDeadLoad(1.6);
      }),
  STOREY_CALLED_A_PARAPET(
      house -> {
        Parapet parapet = freeTop(CasaFactory.eINSTANCE.createParapet(), house);
        parapet.setBraced(true);
        parapet.setHeight(2.6);
        storey(house, 2).getParapets().add(parapet);
      }),
  FACADE_CALLED_A_PARTITION(
      house -> {
        lighten(slab(house, 2), 0.5);
        wall(house, "X0-2").setStructural(false);
        wall(house, "X0-2").setTieBeam(false);
      }),
  BALCONY_ON_COLUMNS_IN_THE_AIR(
      house -> {
        Box roof = slab(house, 2).getOutline().box();
        trim(slab(house, 2), 2.5);
        for (double x : new double[] {0, roof.maxX()}) {
          Column column = EcoreUtil.copy(storey(house, 2).getColumns().get(0));
          column.setId("post " + x);
          column.setAt(new Point(x, roof.maxY() + 2.5));
          storey(house, 2).getColumns().add(column);
        }
      }),
  PARAPET_IN_THE_AIR(
      house -> {
        Parapet parapet = freeTop(CasaFactory.eINSTANCE.createParapet(), house);
        parapet.setBraced(true);
        parapet.setHeight(0.9);
        parapet.setTo(new Point(6, -2));
        storey(house, 2).getParapets().add(parapet);
      }),
  SLAB_THAT_MISSES_ITS_WALLS(
      house -> slab(house, 1).setOutline(slab(house, 1).getOutline().box().grown(-0.2).outline())),
  PORCH_ON_THIN_POSTS(
      house -> {
        Column post = CasaFactory.eINSTANCE.createColumn();
        post.setId("post");
        post.setAt(new Point(1.5, 1.5));
        post.setWidth(0.12);
        post.setDepth(0.12);
        storey(house, 1).getColumns().add(post);
      }),
  FLOOR_CUT_BY_A_TIMBER_STRIP(
      house -> {
        Box whole = slab(house, 1).getOutline().box();
        Slab strip = EcoreUtil.copy(slab(house, 1));
        Slab back = EcoreUtil.copy(strip);
        strip.setId("strip");
        back.setId("back");
        lighten(strip, 0.5);
        slab(house, 1).setOutline(box(0, 0, whole.maxX(), 4));
        strip.setOutline(box(0, 4, whole.maxX(), 5));
        back.setOutline(box(0, 5, whole.maxX(), whole.maxY()));
        storey(house, 1).getSlabs().addAll(List.of(strip, back));
      }),
  FLOOR_SAWN_IN_TWO(
      house ->
          cutVoid(house, box(0.05, 4.4, slab(house, 1).getOutline().box().maxX() - 0.05, 4.5))),
  THICK_WALLS_ON_THIN_ONES(
      house -> storey(house, 2).getWalls().forEach(wall -> wall.setThickness(0.3))),
  DOOR_WITH_NO_LINTEL(house -> wall(house, "Y1-1").getOpenings().get(0).setLintel(false)),
  NEIGHBOUR_THAT_POUNDS(
      house -> {
        house.getSite().getNeighbours().get(0).setGap(0.0);
        house.getSite().getNeighbours().get(0).setSlabsAligned(false);
      }),
  THIN_BALCONY(
      house -> {
        trim(slab(house, 1), 1.4);
        slab(house, 1).setThickness(0.08);
      }),
  SPAN_TYPED_SHORT(house -> slab(house, 1).setSpan(1.5)),
  TRIBUTARY_AREA_OF_NOTHING(house -> wall(house, "Y1-1").setTributaryArea(0.0)),
  TRIBUTARY_AREA_INFLATED(house -> wall(house, "X0-1").setTributaryArea(25.0)),
  WEIGHT_TYPED_LOW(house -> house.setSeismicWeight(2.0)),
  FLOOR_WITH_NO_ONE_ON_IT(house -> slab(house, 1).setLiveLoad(0.2)),
  COLUMNS_OF_FIVE_CENTIMETRES(house -> section(house, "C").setWidth(0.05)),
  COLUMNS_OF_MUD(house -> section(house, "C").setConcreteStrength(7)),
  COLUMNS_OF_WIRE(house -> section(house, "C").setBar(1)),
  STIRRUPS_A_METRE_APART(house -> section(house, "C").setStirrupSpacing(0.9)),
  BEAMS_OF_FIVE_CENTIMETRES(house -> section(house, "B").setDepth(0.05)),
  BEAMS_WITH_ONE_BAR(house -> section(house, "B").setBars(1)),
  TOKEN_BEAMS_DRAWN_APART(
      house -> {
        section(house, "B").setDepth(0.05);
        drawBeamsApart(house);
      }),
  LIGHT_ROOF_ON_BARE_WALLS(
      house -> {
        lighten(slab(house, 2), 0.5);
        storey(house, 2).getWalls().forEach(wall -> wall.setTieBeam(false));
      }),
  STOREY_OF_SIX_METRES(
      house -> {
        storey(house, 1).setHeight(6.0);
        all(house, Wall.class, wall -> wall.setThickness(0.3));
      }),
  STOREY_TYPED_LOW(
      house -> {
        storey(house, 1).setHeight(1.6);
        wall(house, "Y1-1").getOpenings().clear();
      }),
  UNITS_OF_DUST(
      house -> {
        masonry(house).setUnitStrength(0.5);
        masonry(house).setStrength(0.5);
      }),
  MASONRY_OF_DUST(house -> masonry(house).setStrength(0.2)),
  MASONRY_STRONGER_THAN_ITS_UNITS(house -> masonry(house).setStrength(30)),
  BLOCK_AS_STRONG_AS_STONE(house -> masonry(house).setUnit(UnitKind.MEDELLIN150)),
  BLOCK_MEASURED_WITH_ITS_PLASTER(
      house -> {
        masonry(house).setUnit(UnitKind.BLOCK5);
        masonry(house).setUnitStrength(8);
      }),
  BRICK_AS_LIGHT_AS_CORK(house -> masonry(house).setDensity(4)),
  PAPER_WALLS(house -> all(house, Wall.class, wall -> wall.setThickness(0.06))),
  WALLS_THAT_ARE_MOSTLY_PLASTER(
      house ->
          all(
              house,
              Wall.class,
              wall -> {
                wall.setThickness(0.1);
                wall.setPlasterFaces(2);
                wall.setPlasterIncluded(true);
              })),
  ROW_OF_POSTS(
      house -> IntStream.range(0, 4).forEach(i -> slot(wall(house, "X0-1"), 0.3 + 0.65 * i, 0.4))),
  WALLS_ALL_OPENING_ONE_WAY(
      house ->
          walls(house, "X.-1").forEach(wall -> slot(wall, 0.3, Extents.line(wall).length() - 0.6))),
  CROSS_WALLS_THAT_STOP_SHORT(
      house ->
          walls(house, "X.*")
              .forEach(wall -> wall.setFrom(wall.getFrom().plus(new Point(0.6, 0))))),
  NO_WALLS_ONE_WAY(house -> walls(house, "X.-1").forEach(EcoreUtil::remove)),
  GROUND_STOREY_OF_PARTITIONS(
      house -> storey(house, 1).getWalls().forEach(wall -> wall.setStructural(false))),
  GROUND_STOREY_OF_COLUMNS(house -> storey(house, 1).getWalls().clear()),
  UPPER_STOREY_OFF_THE_LOWER(house -> shift(storey(house, 2), new Point(2, 0))),
  FACADE_IN_THE_AIR(
      house -> {
        Wall facade = wall(house, "X0-2");
        facade.setFrom(facade.getFrom().plus(new Point(0, -0.8)));
        facade.setTo(facade.getTo().plus(new Point(0, -0.8)));
      }),
  LEANING_WALL(house -> wall(house, "Y0-2").setLean(0.08)),
  SHARED_WALL(house -> wall(house, "Y0-1").setShared(true)),
  CRACKED_WALL(house -> wall(house, "Y0-1").setDamaged(true)),
  RUIN_REPAIRED(
      house -> {
        wall(house, "Y0-1").setDamage(DamageGrade.SEVERE);
        Measures.of(house, Optional.empty()).repair(wall(house, "Y0-1"));
      }),
  FREE_PARAPET(
      house ->
          storey(house, 2)
              .getParapets()
              .add(freeTop(CasaFactory.eINSTANCE.createParapet(), house))),
  FREE_GABLE(
      house ->
          storey(house, 2).getGables().add(freeTop(CasaFactory.eINSTANCE.createGable(), house))),
  FIVE_STOREYS_PLANNED(house -> house.setPlannedStoreys(5)),
  CLIFF_THAT_NO_ONE_ANSWERED_FOR(
      house -> {
        house.getSite().setSlopeDegrees(50.0);
        house.getAnswers().removeIf(answer -> answer.getItem().equals("1.2"));
      }),
  BAD_SITE_MENDED_IN_WORDS(
      house -> {
        Scheme scheme = Measures.of(house, Optional.empty()).scheme();
        for (Answer answer : house.getAnswers()) {
          DescribedRemedy remedy = CasaFactory.eINSTANCE.createDescribedRemedy();
          answer.setVerdict(AnswerVerdict.FAIL);
          remedy.setChecklist(answer.getChecklist());
          remedy.setItem(answer.getItem());
          remedy.setDescription("x");
          scheme.getRemedies().add(remedy);
        }
      }),
  BAY_PARTED_BY_SLITS(
      house -> {
        cutVoid(house, box(0.4, 0.4, 2.6, 0.45));
        cutVoid(house, box(0.4, 0.46, 0.45, 2.9));
        cutVoid(house, box(2.55, 0.46, 2.6, 2.9));
      }),
  DOORS_THAT_TAKE_A_CORNER(
      house -> {
        EcoreUtil.remove(Places.find(house, "K0-0-1").orElseThrow());
        slot(wall(house, "X0-1"), 0.1, 0.9);
        slot(wall(house, "Y0-1"), 0.1, 0.9);
      }),
  WALLS_THAT_STOP_BEFORE_A_CORNER(
      house -> {
        EcoreUtil.remove(Places.find(house, "K0-0-2").orElseThrow());
        wall(house, "X0-2").setFrom(new Point(0.9, 0));
        wall(house, "Y0-2").setFrom(new Point(0, 0.9));
      }),
  TANK_AS_A_LIVE_LOAD(house -> slab(house, 2).setLiveLoad(10)),
  BARS_TYPED_IN_MILLIMETRES(house -> section(house, "C").setBar(10)),
  STIRRUPS_TYPED_IN_MILLIMETRES(house -> section(house, "B").setStirrup(6)),
  CONCRETE_TYPED_IN_KILOGRAMS(house -> section(house, "C").setConcreteStrength(140)),
  SHEAR_TYPED_IN_KILOGRAMS(house -> masonry(house).setShearStrength(1.9)),
  BLOCK_CALLED_SOLID_BRICK(house -> masonry(house).setUnitHeight(0.23)),
  TOKEN_FOUNDATION(house -> section(house, "F").setDepth(0.05)),
  FOUNDATION_ON_THE_GRASS(house -> house.getFoundation().setUndersideDepth(0.05)),
  COLLAPSE_SEEN_UNDER_ONE_METHOD(
      house ->
          house.getAnswers().stream()
              .filter(answer -> answer.getItem().equals("0.1"))
              .forEach(answer -> answer.setVerdict(AnswerVerdict.FAIL)));

  private final Consumer<House> change;

  Spoil(Consumer<House> change) {
    this.change = change;
  }

  House of(long seed) {
    House house = SoundHouses.of(seed);
    change.accept(house);
    return house;
  }
}
