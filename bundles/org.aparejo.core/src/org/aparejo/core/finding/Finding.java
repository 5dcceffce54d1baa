package org.aparejo.core.finding;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Text;
import org.aparejo.core.internal.Texts;
import org.aparejo.core.plan.Direction;

/** How one rule stands for the house or a part of it. Start one with {@link Rule#finding}. */
public final class Finding {
  private final Builder data;
  private final String method;
  private final String bundle;

  private Finding(Builder data, String method, String bundle) {
    this.data = data;
    this.method = method;
    this.bundle = bundle;
  }

  /** The same finding, marked with where it came from. The engine does this. */
  public Finding from(String methodId, String bundleName) {
    return new Finding(data, methodId, bundleName);
  }

  /** The same finding, marked as a design check of a kind of work. The engine does this. */
  public Finding ofWork(String kindId) {
    Builder marked = data.copy();
    marked.workKind = Optional.of(kindId);
    return new Finding(marked, method, bundle);
  }

  /** The id of the kind of work whose design it checks. Empty for a rule of a method. */
  public Optional<String> workKind() {
    return data.workKind;
  }

  /** The same finding with one more note. */
  public Finding noting(Text note) {
    Builder more = data.copy().notes(Stream.concat(notes().stream(), Stream.of(note)).toList());
    return new Finding(more, method, bundle);
  }

  /**
   * The same finding, but open if it is satisfied only by a reading that is not among these ids.
   * The engine does this.
   */
  public Finding given(Set<String> acceptedReadings) {
    List<Reading> awaited =
        readings().stream().filter(each -> each.awaits(acceptedReadings)).toList();
    if (awaited.isEmpty() || !verdict().isSatisfied()) {
      return this;
    }
    Builder open =
        data.copy(
            Verdict.OPEN,
            Texts.of(
                "reading.awaited",
                Text.join("; ", awaited.stream().map(Reading::clause).toList()),
                Text.join(" ", awaited.stream().map(Reading::choice).toList())));
    return new Finding(open, method, bundle);
  }

  /** Those that its verdict rests on. */
  public List<Reading> readings() {
    return data.readings;
  }

  /** What its verdict takes on the engineer's word, against what Aparejo would take. */
  public List<Text> onWord() {
    return data.onWord;
  }

  /** What the engineer may answer to settle it, where that is not among its method's questions. */
  public Optional<Question> question() {
    return data.question;
  }

  /**
   * What is wrong, for the kinds of work to mend: those that it names, and those that its fixes
   * imply.
   */
  public List<Defect> defects() {
    return Stream.concat(
            data.defects.stream(), fixes().stream().flatMap(fix -> Defect.impliedBy(fix).stream()))
        .toList();
  }

  /**
   * The several things that its message says, each with its own place and remedies. Empty for a
   * finding that is all of a piece. They are worked out when asked for.
   */
  public List<FindingPart> parts() {
    return data.parts.get();
  }

  /** The id of the method that it was found under. */
  public String method() {
    return method;
  }

  /** The symbolic name of the bundle that found it. */
  public String bundle() {
    return bundle;
  }

  public Rule rule() {
    return data.rule;
  }

  public Verdict verdict() {
    return data.verdict;
  }

  public Text message() {
    return data.message;
  }

  /** The storey's id. */
  public Optional<String> storey() {
    return data.storey;
  }

  public Optional<Direction> direction() {
    return data.direction;
  }

  /** What tells it from other findings of its rule on its storey, such as a pier's name. */
  public Optional<String> subject() {
    return data.subject;
  }

  /** Its storey, direction and subject; equal to {@link Text#EMPTY} where it has none. */
  public Text place() {
    return Text.verbatim(
        Stream.of(storey(), direction().map(Direction::name), subject())
            .flatMap(Optional::stream)
            .collect(Collectors.joining(" ")));
  }

  /** The ids of the elements that it concerns, the foremost first. */
  public List<String> elements() {
    return data.elements;
  }

  public Optional<Comparison> comparison() {
    return data.comparison;
  }

  public List<Text> remedies() {
    return data.remedies;
  }

  /** What a reader must be told even if it passes, such as an overruling. */
  public List<Text> notes() {
    return data.notes;
  }

  /** How each pier that the rule looked at was taken. */
  public List<PierMark> piers() {
    return data.piers;
  }

  /** Those of its remedies that the workbench can apply. */
  public List<Fix> fixes() {
    return data.fixes;
  }

  public List<Step> steps() {
    return data.steps;
  }

  /** A diagram that goes with its steps. It is drawn up when asked for. */
  public Optional<Plot> plot() {
    return data.plot.map(Supplier::get);
  }

  public boolean hasPlot() {
    return data.plot.isPresent();
  }

  @Override
  public String toString() {
    return rule().id() + " " + verdict().id() + ": " + message().in(Language.ENGLISH);
  }

  /** Gathers the parts of a finding. */
  public static final class Builder {
    private final Rule rule;
    private final Verdict verdict;
    private final Text message;
    private Optional<String> storey = Optional.empty();
    private Optional<Direction> direction = Optional.empty();
    private Optional<Comparison> comparison = Optional.empty();
    private Optional<String> subject = Optional.empty();
    private Optional<Supplier<Plot>> plot = Optional.empty();
    private List<String> elements = List.of();
    private List<Text> remedies = List.of();
    private List<Text> notes = List.of();
    private List<Step> steps = List.of();
    private List<PierMark> piers = List.of();
    private List<Fix> fixes = List.of();
    private List<Defect> defects = List.of();
    private Supplier<List<FindingPart>> parts = List::of;
    private List<Reading> readings = List.of();
    private List<Text> onWord = List.of();
    private Optional<Question> question = Optional.empty();
    private Optional<String> workKind = Optional.empty();

    Builder(Rule rule, Verdict verdict, Text message) {
      this.rule = rule;
      this.verdict = Objects.requireNonNull(verdict);
      this.message = Objects.requireNonNull(message);
    }

    public Builder storey(String id) {
      storey = Optional.of(id);
      return this;
    }

    public Builder direction(Direction along) {
      direction = Optional.of(along);
      return this;
    }

    public Builder subject(String name) {
      subject = Optional.of(name);
      return this;
    }

    public Builder plot(Supplier<Plot> diagram) {
      plot = Optional.of(diagram);
      return this;
    }

    public Builder comparison(Comparison figures) {
      comparison = Optional.of(figures);
      return this;
    }

    public Builder elements(Collection<String> ids) {
      elements = List.copyOf(ids);
      return this;
    }

    public Builder remedies(List<Text> texts) {
      remedies = List.copyOf(texts);
      return this;
    }

    public Builder notes(List<Text> texts) {
      notes = List.copyOf(texts);
      return this;
    }

    public Builder steps(List<Step> calculation) {
      steps = List.copyOf(calculation);
      return this;
    }

    public Builder piers(List<PierMark> marks) {
      piers = List.copyOf(marks);
      return this;
    }

    public Builder fixes(List<Fix> applicable) {
      fixes = List.copyOf(applicable);
      return this;
    }

    public Builder defects(Collection<Defect> found) {
      defects = List.copyOf(found);
      return this;
    }

    public Builder parts(Supplier<List<FindingPart>> told) {
      parts = told;
      return this;
    }

    public Builder readings(Collection<Reading> used) {
      readings = List.copyOf(used);
      return this;
    }

    public Builder onWord(List<Text> taken) {
      onWord = List.copyOf(taken);
      return this;
    }

    public Builder question(Question asked) {
      question = Optional.of(asked);
      return this;
    }

    public Finding build() {
      return new Finding(copy(), "", "");
    }

    private Builder copy() {
      return copy(verdict, message);
    }

    private Builder copy(Verdict newVerdict, Text newMessage) {
      Builder copy =
          new Builder(rule, newVerdict, newMessage)
              .defects(defects)
              .readings(readings)
              .onWord(onWord)
              .elements(elements)
              .remedies(remedies)
              .notes(notes)
              .steps(steps);
      copy.subject = subject;
      copy.question = question;
      copy.workKind = workKind;
      copy.plot = plot;
      copy.parts = parts;
      copy.piers = piers;
      copy.fixes = fixes;
      copy.storey = storey;
      copy.direction = direction;
      copy.comparison = comparison;
      return copy;
    }
  }
}
