package org.aparejo.editing;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.aparejo.base.text.Language;
import org.aparejo.core.finding.Evaluation;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Question;
import org.aparejo.core.finding.Verdict;
import org.aparejo.model.casa.Answer;
import org.aparejo.model.casa.Assessment;
import org.aparejo.model.casa.CasaFactory;
import org.aparejo.model.casa.CasaPackage;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.Photo;
import org.aparejo.model.casa.RecordedFinding;
import org.aparejo.model.casa.RecordedVerdict;
import org.aparejo.model.casa.Scheme;
import org.aparejo.model.casa.Subject;
import org.aparejo.model.casa.TitleBlock;
import org.aparejo.model.file.Fingerprint;
import org.aparejo.model.validation.Places;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;

/** What the engineer notes down: answers, photographs and assessments. */
public final class Records {
  private static final List<EAttribute> PATHS =
      List.of(
          CasaPackage.Literals.PHOTO__PATH,
          CasaPackage.Literals.HOUSE__PRICES,
          CasaPackage.Literals.UNDERLAY__PATH);

  private Records() {}

  /** The answer that holds: the scheme's own, or else the one as found. */
  public static Optional<Answer> answerTo(House house, Optional<Scheme> scheme, Question question) {
    return scheme
        .flatMap(works -> find(works.getAnswers(), question))
        .or(() -> find(house.getAnswers(), question));
  }

  /** Changes the answer of the house, or under a scheme that scheme's own, making it if need be. */
  public static Edit answer(
      House house, Optional<Scheme> scheme, Question question, Consumer<Answer> change) {
    return Edit.of(
        "answer",
        () -> {
          List<Answer> answers = scheme.map(Scheme::getAnswers).orElse(house.getAnswers());
          Answer answer = find(answers, question).orElseGet(() -> newAnswer(house, question));
          answers.add(answer);
          change.accept(answer);
          return List.of();
        });
  }

  /** Changes the title block, making it if need be. */
  public static Edit titleBlock(House house, Consumer<TitleBlock> change) {
    return Edit.of(
        "titleBlock",
        () -> {
          if (house.getTitleBlock() == null) {
            house.setTitleBlock(CasaFactory.eINSTANCE.createTitleBlock());
          }
          change.accept(house.getTitleBlock());
          return List.of();
        });
  }

  /**
   * Adds some lenient readings to those that the house accepts, and withdraws others, by their ids.
   */
  public static Edit readings(
      House house, Collection<String> accepted, Collection<String> withdrawn) {
    return Edit.of(
        "readings",
        () -> {
          house.getAcceptedReadings().removeAll(withdrawn);
          house
              .getAcceptedReadings()
              .addAll(
                  accepted.stream()
                      .distinct()
                      .filter(id -> !house.getAcceptedReadings().contains(id))
                      .toList());
          return List.of();
        });
  }

  public static Photo photo(String relativePath) {
    Photo photo = CasaFactory.eINSTANCE.createPhoto();
    photo.setPath(relativePath);
    return photo;
  }

  /** Keeps the paths of the files beside a house true when it moves to another folder. */
  public static Edit rebase(House house, Path from, Path to) {
    return Edit.of(
        "move",
        () -> {
          for (EObject object : Places.contents(house)) {
            for (EAttribute path : PATHS) {
              if (path.getEContainingClass().isInstance(object)
                  && object.eGet(path) instanceof String old) {
                object.eSet(path, relative(from.resolve(old), to));
              }
            }
          }
          return List.of();
        });
  }

  /** The files that a house in the folder names: its photographs, price list and underlays. */
  public static List<Path> files(House house, Path folder) {
    List<Path> files = new ArrayList<>();
    for (EObject object : Places.contents(house)) {
      for (EAttribute path : PATHS) {
        if (path.getEContainingClass().isInstance(object)
            && object.eGet(path) instanceof String name) {
          try {
            files.add(folder.resolve(name));
          } catch (InvalidPathException namesNoFile) {
            // What reads it says so.
          }
        }
      }
    }
    return files;
  }

  /** How a house in the folder names a file. */
  public static String relative(Path file, Path folder) {
    Path whole = file.toAbsolutePath().normalize();
    Path base = folder.toAbsolutePath().normalize();
    return (whole.getRoot().equals(base.getRoot()) ? base.relativize(whole) : whole)
        .toString()
        .replace(File.separatorChar, '/');
  }

  /** One assessment for each method of the evaluation, which must be of the house as it now is. */
  public static Edit assessment(
      House house, Evaluation evaluation, LocalDate date, Language language) {
    return Edit.of(
        "record",
        () -> {
          String fingerprint = Fingerprint.of(house);
          Map<String, List<Finding>> byMethod =
              evaluation.findings().stream()
                  .collect(
                      Collectors.groupingBy(
                          Finding::method, LinkedHashMap::new, Collectors.toList()));
          byMethod.forEach(
              (method, findings) -> {
                Assessment assessment = CasaFactory.eINSTANCE.createAssessment();
                assessment.setMethod(method);
                evaluation.methods().stream()
                    .filter(info -> info.id().equals(method))
                    .forEach(info -> assessment.setMethodVersion(info.version()));
                evaluation.plan().scheme().ifPresent(scheme -> assessment.setScheme(scheme.id()));
                assessment.setDate(date);
                assessment.setEngineer(
                    house.getTitleBlock() == null ? null : house.getTitleBlock().getEngineer());
                assessment.setVerdict(RecordedVerdict.get(Verdict.overall(findings).id()));
                assessment.setFingerprint(fingerprint);
                findings.forEach(
                    finding -> assessment.getFindings().add(recorded(finding, language)));
                house.getAssessments().add(assessment);
              });
          return List.of();
        });
  }

  private static Optional<Answer> find(List<Answer> answers, Question question) {
    return answers.stream()
        .filter(
            each ->
                question.checklist().equals(each.getChecklist())
                    && question.item().equals(each.getItem()))
        .findFirst();
  }

  /**
   * A scheme's answer starts from what was found, so that adding a note does not undo a failure.
   */
  private static Answer newAnswer(House house, Question question) {
    Answer answer = CasaFactory.eINSTANCE.createAnswer();
    if (!question.checklist().equals(answer.getChecklist())) {
      answer.setChecklist(question.checklist());
    }
    answer.setItem(question.item());
    find(house.getAnswers(), question)
        .filter(Answer::isSetVerdict)
        .ifPresent(found -> answer.setVerdict(found.getVerdict()));
    return answer;
  }

  private static RecordedFinding recorded(Finding finding, Language language) {
    RecordedFinding recorded = CasaFactory.eINSTANCE.createRecordedFinding();
    recorded.setRule(finding.rule().id());
    recorded.setVerdict(RecordedVerdict.get(finding.verdict().id()));
    recorded.setMessage(finding.message().onOneLine(language));
    finding.storey().ifPresent(recorded::setStorey);
    finding.direction().ifPresent(direction -> recorded.setDirection(direction.name()));
    finding
        .comparison()
        .ifPresent(
            figures -> {
              recorded.setProvided(figures.provided());
              recorded.setRequired(figures.required());
              recorded.setUnit(figures.unit().symbol());
            });
    for (String id : finding.elements()) {
      Subject subject = CasaFactory.eINSTANCE.createSubject();
      subject.setElement(id);
      recorded.getSubjects().add(subject);
    }
    return recorded;
  }
}
