package org.aparejo.dxf.internal;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.Problem;

/**
 * Replaces references to blocks by the blocks' marks. It counts first, so that a bomb is refused at
 * once.
 */
final class Expansion {
  private final Map<String, Block> blocks;
  private final IntPredicate frozen;
  private final int insertType;
  private final Budget budget;
  private final Map<Block, Size> sizes = new HashMap<>();
  private final Set<Block> open = new HashSet<>();

  /** An empty block still takes time to place, so each copy counts as a mark. */
  private record Size(double marks, int depth) {}

  Expansion(Map<String, Block> blocks, IntPredicate frozen, int insertType, Budget budget) {
    this.blocks = blocks;
    this.frozen = frozen;
    this.insertType = insertType;
    this.budget = budget;
  }

  void flatten(Block model) throws BadInputException {
    budget.spend(sizeOf(model).marks() - model.marks.size());
    for (Block.Reference reference : model.references) {
      place(model.marks, reference, Frame.WORLD, 0, 0);
    }
  }

  private Optional<Block> target(Block.Reference reference) {
    return Optional.ofNullable(blocks.get(reference.name().toUpperCase(Locale.ROOT)));
  }

  private Size sizeOf(Block block) throws BadInputException {
    if (!sizes.containsKey(block)) {
      open.add(block);
      double marks = block.marks.size();
      int depth = 0;
      for (Block.Reference reference : block.references) {
        Optional<Block> inner = target(reference);
        if (inner.filter(open::contains).isPresent()) {
          throw new BadInputException(
              Problem.onLine(reference.line(), Texts.of("cycle", reference.name())));
        }
        Size size =
            open.size() > Budget.DEPTH
                ? new Size(0, Budget.DEPTH)
                : inner.isPresent() ? sizeOf(inner.get()) : new Size(0, 0);
        marks += (double) reference.columns() * reference.rows() * (1 + size.marks());
        depth = Math.max(depth, size.depth() + 1);
        if (depth > Budget.DEPTH) {
          throw new BadInputException(
              Problem.onLine(reference.line(), Texts.of("deep", Budget.DEPTH)));
        }
      }
      open.remove(block);
      sizes.put(block, new Size(marks, depth));
    }
    return sizes.get(block);
  }

  /**
   * What is on layer 0 takes the layer of its reference. A block that the file lacks counts as
   * skipped.
   */
  private void place(
      Marks into, Block.Reference reference, Frame outer, int outerLayer, int outerFlags)
      throws BadInputException {
    int layer = reference.layer() == 0 ? outerLayer : reference.layer();
    int flags =
        outerFlags
            | (reference.invisible() ? Marks.INVISIBLE : 0)
            | (frozen.test(layer) ? Marks.FROZEN : 0);
    Optional<Block> found = target(reference);
    if (found.isEmpty() || found.get().marks.size() + found.get().references.size() == 0) {
      into.add(
          new Marks.Label(layer, found.isEmpty() ? insertType : 0, flags | Marks.SKIPPED, 0),
          new Point(0, 0),
          new Point(0, 0),
          0);
      return;
    }
    Frame own = reference.frame();
    for (int copy = 0; copy < reference.columns() * reference.rows(); copy++) {
      Point corner =
          own.map(found.get().base.times(-1))
              .plus(reference.columnStep().times(copy % reference.columns()))
              .plus(reference.rowStep().times(copy / reference.columns()));
      copy(
          into,
          found.get(),
          outer.holding(new Frame(own.alongX(), own.alongY(), corner)),
          layer,
          flags);
    }
  }

  private void copy(Marks into, Block block, Frame frame, int layer, int flags)
      throws BadInputException {
    Marks marks = block.marks;
    for (int i = 0; i < marks.size(); i++) {
      Marks.Label label = marks.label(i);
      frame.draw(
          into,
          new Marks.Label(
              label.layer() == 0 ? layer : label.layer(),
              label.type(),
              label.flags() | flags,
              label.width()),
          marks.from(i),
          marks.to(i),
          marks.bulge(i),
          budget);
    }
    for (Block.Reference inner : block.references) {
      place(into, inner, frame, layer, flags);
    }
  }
}
