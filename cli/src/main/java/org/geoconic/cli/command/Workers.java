package org.geoconic.cli.command;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.function.Function;

/** Shares independent queries among threads. */
final class Workers {
  private Workers() {}

  /** Returns the answers in the order of the queries. The first failure ends them all. */
  static <Q, A> List<A> map(
      List<Q> queries, Function<Q, A> answer, int threads, DoubleConsumer progress) {
    var done = new AtomicInteger();
    Function<Q, A> counted =
        answer.andThen(
            result -> {
              progress.accept((double) done.incrementAndGet() / queries.size());
              return result;
            });
    if (threads == 1) {
      return queries.stream().map(counted).toList();
    }
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      List<CompletableFuture<A>> started =
          queries.stream()
              .map(query -> CompletableFuture.supplyAsync(() -> counted.apply(query), pool))
              .toList();
      return started.stream().map(CompletableFuture::join).toList();
    } finally {
      pool.shutdownNow();
    }
  }
}
