package org.etfsr.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class CorrectCommandTest {
  private static final String[] CORRECT = {"correct", "--model", "en"};

  private static Run correct(String text) {
    return Run.withInput(text.getBytes(UTF_8), (Object[]) CORRECT);
  }

  @Test
  void leavesAWordThatOtherLinesRepeat() {
    String line = "the gardn is green\n";
    correct(line).assertPrinted("the garden is green\n");
    correct(line.repeat(1000)).assertPrinted(line.repeat(1000));
  }

  @Test
  void holdsOnlyPartOfALongText() {
    String repeats = "the gardn is green\n".repeat(16) + (" ".repeat(999) + "\n").repeat(1000);
    correct(repeats + "the gardn is green\n").assertPrinted(repeats + "the garden is green\n");
  }

  @Test
  void answersTheLinesBeforeAFaultyOne() {
    Run run = correct("we recieve it\n" + "it is here\n".repeat(1000) + "\0");
    assertEquals(ExitCode.BAD_INPUT, run.exitCode());
    assertEquals("we receive it\n" + "it is here\n".repeat(1000), run.out());
  }

  @Test
  void answersALineBeforeItWaitsForTheNext() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    List<String> answered = new ArrayList<>();
    InputStream waiting =
        new InputStream() {
          @Override
          public int read() {
            throw new UnsupportedOperationException();
          }

          @Override
          public int read(byte[] bytes, int offset, int length) {
            answered.add(out.toString(UTF_8));
            return -1;
          }
        };
    InputStream line = new ByteArrayInputStream("we recieve it\n".getBytes(UTF_8));
    Main.run(
        new Terminal(
            new SequenceInputStream(line, waiting), out, new ByteArrayOutputStream(), false),
        CORRECT);
    assertEquals(List.of("we receive it\n"), answered);
  }
}
