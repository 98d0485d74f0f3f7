package org.etfsr.integration;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Marks a test that uses what only OpenSearch's test distribution has. */
@Retention(RetentionPolicy.RUNTIME)
@EnabledIfSystemProperty(named = "etfsr.host", matches = "os.")
@interface OnOpenSearch {}
