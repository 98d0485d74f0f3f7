package org.etfsr.integration;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Marks a test that does not depend on the host, and so runs with only one. */
@Retention(RetentionPolicy.RUNTIME)
@EnabledIfSystemProperty(named = "etfsr.host", matches = "es9")
@interface OnMainHost {}
