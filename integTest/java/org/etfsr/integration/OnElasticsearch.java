package org.etfsr.integration;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Marks a test that uses what only Elasticsearch has. */
@Retention(RetentionPolicy.RUNTIME)
@EnabledIfSystemProperty(named = "etfsr.host", matches = "es.")
@interface OnElasticsearch {}
