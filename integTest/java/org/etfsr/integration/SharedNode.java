package org.etfsr.integration;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.support.TypeBasedParameterResolver;

/**
 * Hands a class's tests one {@link TestNode}. Cluster settings last for a test, and indices for a
 * class. Maven's forks run each class by itself, so only an IDE shares the node among classes.
 */
final class SharedNode extends TypeBasedParameterResolver<TestNode>
    implements AfterEachCallback, AfterAllCallback {

  @Override
  public TestNode resolveParameter(ParameterContext parameter, ExtensionContext context) {
    return node(context);
  }

  @Override
  public void afterEach(ExtensionContext context) throws IOException {
    node(context).resetSettings();
  }

  @Override
  public void afterAll(ExtensionContext context) throws IOException {
    node(context).deleteIndices();
  }

  /** The root store closes the node after the last class. */
  private static TestNode node(ExtensionContext context) {
    return context
        .getRoot()
        .getStore(ExtensionContext.Namespace.GLOBAL)
        .getOrComputeIfAbsent(TestNode.class, type -> start(), TestNode.class);
  }

  private static TestNode start() {
    try {
      return new TestNode();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
