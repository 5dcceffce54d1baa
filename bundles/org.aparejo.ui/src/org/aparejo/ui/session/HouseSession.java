package org.aparejo.ui.session;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.UnitSystem;
import org.aparejo.core.drafts.Draft;
import org.aparejo.core.engine.Engine;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.loader.Contributions;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.runner.Runner;
import org.aparejo.core.summary.DefectList;
import org.aparejo.drawing.Colouring;
import org.aparejo.editing.Change;
import org.aparejo.editing.Edit;
import org.aparejo.editing.Parts;
import org.aparejo.editing.Refusal;
import org.aparejo.editing.Sheet;
import org.aparejo.editing.fields.Notation;
import org.aparejo.editing.fields.Units;
import org.aparejo.model.casa.CasaFactory;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.Scheme;
import org.aparejo.model.casa.Storey;
import org.aparejo.ui.Settings;
import org.aparejo.ui.Words;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gef.commands.CommandStack;
import org.eclipse.swt.widgets.Widget;

/**
 * One open house: its model, undo stack, findings, and what is shown and selected. UI thread only.
 */
public final class HouseSession {
  private final Engine engine = new Runner(Contributions.installed());
  private final House house = CasaFactory.eINSTANCE.createHouse();
  private final CommandStack stack = new CommandStack();
  private final Checker checker = new Checker(engine);
  private final List<Consumer<Set<Aspect>>> listeners = new CopyOnWriteArrayList<>();
  private final Keeper keeper;
  private final Backdrops backdrops = new Backdrops(this);
  private final BiConsumer<String, Boolean> statusLine;
  private final Focus focus = new Focus(house);
  private Draft draft = Draft.of(house, Optional.empty());
  private Outcome outcome = Outcome.CHECKING;
  private Look look = Look.of(Look.Kind.COUNTED);
  private Colouring colouring = Colouring.PLAIN;
  private boolean bookkeeping;
  private String refusal = "";
  private Optional<Runnable> pendingInput = Optional.empty();

  /** The status line is told a message, and whether it is an error. */
  public HouseSession(Path file, BiConsumer<String, Boolean> statusLine) {
    this.statusLine = statusLine;
    keeper = new Keeper(this, file);
    stack.addCommandStackListener(event -> stackChanged());
    keeper.open();
  }

  /** It is told of each change for as long as the owner lives. */
  public void follow(Widget owner, Consumer<Set<Aspect>> listener) {
    Runnable stop = follow(listener);
    owner.addDisposeListener(event -> stop.run());
  }

  /** It is told of each change until the returned action is run. */
  public Runnable follow(Consumer<Set<Aspect>> listener) {
    listeners.add(listener);
    return () -> listeners.remove(listener);
  }

  public Engine engine() {
    return engine;
  }

  /** To be changed only through {@link #apply}. */
  public House house() {
    return house;
  }

  public CommandStack stack() {
    return stack;
  }

  public Keeper keeper() {
    return keeper;
  }

  public Backdrops backdrops() {
    return backdrops;
  }

  public Draft draft() {
    return draft;
  }

  /** Always of the house as it now is. */
  public Outcome outcome() {
    return outcome;
  }

  /** The outcome as found, and then that of each scheme. It is completed on another thread. */
  public CompletableFuture<List<Outcome>> checkAllSchemes() {
    return keeper.blocking().isEmpty()
        ? checker.checkAll(house, folder())
        : CompletableFuture.completedFuture(
            Collections.nCopies(house.getSchemes().size() + 1, outcome));
  }

  /** The one that the house's paths start from. */
  public Path folder() {
    return keeper.stored().file().toAbsolutePath().getParent();
  }

  public Colouring colouring() {
    return colouring;
  }

  public Optional<Scheme> scheme() {
    return focus.scheme;
  }

  /** Empty while the house has no storey. */
  public Optional<Sheet> sheet() {
    return focus.storey.map(
        storey -> new Sheet(house, storey, focus.scheme, backdrops.of(storey).lines()));
  }

  /** The storey that is shown, as it is drawn. */
  public Optional<PlanStorey> drawnStorey() {
    return focus.storey.flatMap(storey -> draft.storey(Parts.nameOf(storey)));
  }

  public List<EObject> selection() {
    return focus.selection;
  }

  /** The finding that the selection was made from. */
  public Optional<Finding> finding() {
    return focus.finding;
  }

  /** Makes an edit as one undoable step, or says why not. Returns what it would have selected. */
  public Optional<List<EObject>> apply(Edit edit) {
    return make(edit, false);
  }

  public Optional<List<EObject>> applyAndSelect(Edit edit) {
    return make(edit, true);
  }

  /** Why the last edit that was refused could not be made. */
  public String refusal() {
    return refusal;
  }

  /** Goes to the objects' storey and scheme too. */
  public void select(List<? extends EObject> objects) {
    refocus(() -> focus.select(objects));
  }

  public void choose(Finding finding) {
    refocus(() -> focus.choose(finding));
  }

  public void choose(DefectList.Row defect) {
    refocus(() -> focus.choose(defect));
  }

  /** The one of the chosen finding's defects that is in hand; empty where they all are. */
  public Optional<DefectList.Row> defect() {
    return focus.row(outcome.defects());
  }

  /** Chooses the finding with this {@link Outcome#keyOf key}, now or when the check is done. */
  public void chooseWhenFound(String key) {
    refocus(
        () -> {
          focus.await(key);
          focus.refind(outcome.findings());
        });
  }

  public void chooseScheme(Optional<Scheme> scheme) {
    refocus(
        () -> {
          focus.select(List.of());
          focus.scheme = scheme;
        });
  }

  public Look look() {
    return look;
  }

  public void show(Look chosen) {
    look = chosen;
    colouring = look.colouring(outcome);
    fire(Aspect.SHEET);
  }

  public void say(String message, boolean isError) {
    statusLine.accept(message, isError);
  }

  /** Text that is being typed in a field, and how to commit it before anything else happens. */
  public void setPendingInput(Optional<Runnable> commit) {
    boolean changed = commit.isPresent() != pendingInput.isPresent();
    pendingInput = commit;
    if (changed) {
      fire(Aspect.FILE);
    }
  }

  public void flush() {
    Optional<Runnable> commit = pendingInput;
    setPendingInput(Optional.empty());
    commit.ifPresent(Runnable::run);
  }

  /** Has everything shown afresh, as after a change of units. */
  public void refresh() {
    fire(Aspect.values());
  }

  public void dispose() {
    checker.dispose();
    keeper.dispose();
  }

  public boolean hasPendingInput() {
    return pendingInput.isPresent();
  }

  /** Runs what moves the stack's mark of the saved house, which is no change to check again. */
  void bookkeep(Consumer<CommandStack> work) {
    bookkeeping = true;
    try {
      work.accept(stack);
    } finally {
      bookkeeping = false;
    }
    keeper.houseChanged();
    fire(Aspect.FILE);
  }

  void houseChanged() {
    focus.keepWithinHouse();
    draft = Draft.of(house, focus.scheme);
    if (keeper.blocking().isEmpty()) {
      accept(
          checker.check(
              house,
              folder(),
              focus.scheme.map(Parts::nameOf),
              late -> {
                Optional<Storey> before = focus.storey;
                accept(late);
                if (before.equals(focus.storey)) {
                  fire(Aspect.FINDINGS, Aspect.SELECTION);
                } else {
                  refresh();
                }
              }));
    } else {
      checker.cancel();
      accept(Outcome.refused(house, keeper.blocking()));
    }
    keeper.houseChanged();
    refresh();
  }

  void fire(Aspect... aspects) {
    Set<Aspect> changed = Set.of(aspects);
    listeners.forEach(listener -> listener.accept(changed));
  }

  private void stackChanged() {
    if (!bookkeeping) {
      houseChanged();
    }
  }

  private Optional<List<EObject>> make(Edit edit, boolean selects) {
    flush();
    if (keeper.isUnreadable()) {
      return Optional.empty();
    }
    try {
      Change change =
          focus.scheme.isPresent()
              ? Change.make(house, focus.scheme.get(), edit)
              : Change.make(house, edit);
      if (selects) {
        focus.select(change.selection());
      }
      if (!change.isEmpty()) {
        stack.execute(new ChangeCommand(edit, change));
      } else if (selects) {
        houseChanged();
      }
      say("", true);
      return Optional.of(change.selection());
    } catch (Refusal refused) {
      refusal = Words.of(refused.reason());
      say(refusal, true);
      return Optional.empty();
    }
  }

  private void refocus(Runnable change) {
    flush();
    Optional<Storey> storey = focus.storey;
    Optional<Scheme> scheme = focus.scheme;
    change.run();
    if (!scheme.equals(focus.scheme)) {
      houseChanged();
    } else if (storey.equals(focus.storey)) {
      fire(Aspect.SELECTION);
    } else {
      fire(Aspect.SELECTION, Aspect.SHEET);
    }
  }

  private void accept(Outcome next) {
    outcome = next;
    colouring = look.colouring(next);
    focus.refind(next.findings());
  }

  /** The user's, unless the house's method is used in kgf and cm. */
  public Notation notation() {
    return engine().unitsOf(house().getMethods()) == UnitSystem.KGF
        ? new Notation(Units.KGF_CM, Language.ofSystem())
        : Settings.notation();
  }
}
