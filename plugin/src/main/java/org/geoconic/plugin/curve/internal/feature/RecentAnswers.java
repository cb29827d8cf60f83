package org.geoconic.plugin.curve.internal.feature;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** The last answers to costly questions about a relief, so that a drag asks only what is new. */
public final class RecentAnswers {
  /** An answer depends on its question alone, so this number changes nothing but the time. */
  private static final int CAPACITY = 256;

  /**
   * A value that stands for one piece of work. Neither it nor its answer may refer to the mesh.
   *
   * @param <T> the answer
   */
  public interface Question<T> {
    Class<T> answerType();
  }

  private final Map<Question<?>, Object> answers = new LinkedHashMap<>(16, 0.75f, true);

  /** Returns the known answer, or does the work. */
  public <T> T to(Question<T> question, Supplier<T> work) {
    synchronized (answers) {
      Object known = answers.get(question);
      if (known != null) {
        return question.answerType().cast(known);
      }
    }
    T answer = work.get();
    synchronized (answers) {
      answers.put(question, answer);
      if (answers.size() > CAPACITY) {
        answers.remove(answers.keySet().iterator().next());
      }
    }
    return answer;
  }
}
