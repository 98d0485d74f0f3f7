package org.etfsr.adapter;

import org.elasticsearch.action.ActionListener;
import org.elasticsearch.action.search.SearchResponse;
import org.elasticsearch.client.internal.Client;
import org.elasticsearch.index.query.MatchAllQueryBuilder;
import org.elasticsearch.search.builder.SearchSourceBuilder;
import org.etfsr.lucene.request.Tally;
import org.etfsr.lucene.request.Totals;

/**
 * Has a request's shards count until they agree; see {@link Totals}. Each round is a side search.
 */
record CountingRounds(SideSearch side, CountedRequest request) {
  /**
   * Gives the last round's tally. It has no answers and no decisions if a shard ran out of time.
   */
  void run(Client client, ActionListener<Tally> listener) {
    run(client, Totals.NONE, 1, listener);
  }

  private void run(Client client, Totals totals, int round, ActionListener<Tally> listener) {
    SearchSourceBuilder source =
        new SearchSourceBuilder()
            .query(new MatchAllQueryBuilder())
            .size(0)
            .trackTotalHits(false)
            .aggregation(new CountingAggregationBuilder(request, totals));

    side.search(
        client,
        source,
        CountingRounds::tallyOf,
        request.decides() ? null : Tally.NONE,
        ActionListener.wrap(
            tally -> {
              if (tally.isFinal() || round == Totals.MAX_ROUNDS) {
                listener.onResponse(totals.finish(tally));
              } else {
                run(client, totals.plus(tally), round + 1, listener);
              }
            },
            listener::onFailure));
  }

  private static Tally tallyOf(SearchResponse reply) {
    TallyAggregation sum =
        reply.getAggregations() == null
            ? null
            : reply.getAggregations().get(CountingAggregationBuilder.NAME);
    return sum == null || reply.isTimedOut() ? Tally.NONE : sum.tally;
  }
}
