package org.etfsr.integration;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Each host's official Java client reads our replies. The clients are used in classes of their own,
 * since Maven swaps in an older client only after it has looked through the tests.
 */
@ExtendWith(SharedNode.class)
class JavaClientsIT {
  @Test
  void readsHitsAndEverySuggester(TestNode node) throws IOException {
    if (TestNode.HOST.isOpenSearch()) {
      OpenSearchClientCheck.run(node);
    } else {
      ElasticsearchClientCheck.run(node);
    }
  }
}
