package org.aparejo.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.aparejo.base.text.Text;
import org.aparejo.core.loader.ContributionException;
import org.aparejo.core.works.WorkKinds;

/** Asks all the installed kinds of work, so that one that breaks does not take the rest with it. */
public final class EachKind {
  private EachKind() {}

  /** What each kind gives, in their order. One that breaks is told of, and gives nothing. */
  public static <T> List<T> gather(
      WorkKinds kinds, Function<String, List<T>> question, Consumer<Text> faults) {
    List<T> all = new ArrayList<>();
    for (String id : kinds.ids()) {
      try {
        all.addAll(question.apply(id));
      } catch (ContributionException broken) {
        faults.accept(broken.text());
      }
    }
    return all;
  }
}
