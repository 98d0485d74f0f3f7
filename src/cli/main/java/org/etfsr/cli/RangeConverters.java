package org.etfsr.cli;

import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/**
 * Converts and range-checks whole-number options. The option's name is added to an error by
 * picocli.
 */
final class RangeConverters {
  private static final int MAX_PORT = 65_535;

  private RangeConverters() {}

  static final class NonNegative implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      return (int) parse(text, 0, Integer.MAX_VALUE);
    }
  }

  static final class Positive implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      return (int) parse(text, 1, Integer.MAX_VALUE);
    }
  }

  static final class PositiveLong implements ITypeConverter<Long> {
    @Override
    public Long convert(String text) {
      return parse(text, 1, Long.MAX_VALUE);
    }
  }

  static final class Port implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      return (int) parse(text, 0, MAX_PORT);
    }
  }

  private static long parse(String text, long min, long max) {
    try {
      long value = Long.parseLong(text);
      if (value >= min && value <= max) {
        return value;
      }
    } catch (NumberFormatException e) {
      // Text that is no number is reported below, as a number out of range is.
    }
    throw new TypeConversionException(
        "must be a whole number from " + min + " to " + max + ", but was '" + text + "'");
  }
}
