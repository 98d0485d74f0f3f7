package org.etfsr.adapter;

import java.util.Map;
import org.elasticsearch.ingest.AbstractProcessor;
import org.elasticsearch.ingest.ConfigurationUtils;
import org.elasticsearch.ingest.IngestDocument;
import org.etfsr.host.NodeServices;
import org.etfsr.host.ProcessorConfig;
import org.etfsr.host.TextProcessor;

/** Carries a {@link TextProcessor}. */
final class SuggestProcessor extends AbstractProcessor {
  private final TextProcessor processor;

  SuggestProcessor(NodeServices node, String tag, String description, Map<String, Object> config) {
    super(tag, description);
    processor =
        new TextProcessor(
            node,
            new ProcessorConfig(
                config,
                (option, reason) ->
                    ConfigurationUtils.newConfigurationException(
                        TextProcessor.TYPE, tag, option, reason)));
  }

  @Override
  public IngestDocument execute(IngestDocument document) {
    processor.run(
        (field, optional) -> document.getFieldValue(field, Object.class, optional),
        document::setFieldValue);
    return document;
  }

  @Override
  public String getType() {
    return TextProcessor.TYPE;
  }
}
