package org.etfsr.integration;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import org.etfsr.node.LocalNode;
import org.junit.jupiter.api.Test;

class LocalNodeIT {
  private final LocalNode.Builder builder = LocalNode.builder(TestNode.HOST, TestNode.TARGET);

  @Test
  void aNodeThatCannotStartSaysWhy() {
    builder.setting("no.such.setting", "1");
    String message = assertThrows(IOException.class, builder::start).getMessage();
    assertTrue(message.contains("unknown setting [no.such.setting]"), message);
  }
}
