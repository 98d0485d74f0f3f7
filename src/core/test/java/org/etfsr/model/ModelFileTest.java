package org.etfsr.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import org.apache.lucene.codecs.CodecUtil;
import org.etfsr.edit.ErrorModel;
import org.etfsr.io.InputException;
import org.etfsr.walk.WalkOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModelFileTest {
  /** Has every section, and enough letters for some to be rare symbols. */
  private static Model small() throws IOException {
    return Model.builder()
        .errorModel(ErrorModel.parse("f -> ph free"))
        .word("photo", 9)
        .word("photos", 3)
        .word("cart", 5)
        .word("𠮷田", 1)
        .word("абвгдеёжзийклмнопрстуфхцчшщъыьэюяαβγδεζηθ", 1)
        .userWord("etfsr")
        .regex("x[ab]+")
        .sentences("a cart")
        .build();
  }

  private static byte[] bytes(Model model) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ModelFormat.write(model, out);
    return out.toByteArray();
  }

  private static Model read(byte[] bytes) throws IOException {
    return ModelFormat.read(new ByteArrayInputStream(bytes), "m.etfsr");
  }

  private static void assertRefused(byte[] bytes, String cause) {
    String message = assertThrows(InputException.class, () -> read(bytes)).getMessage();
    assertTrue(message.startsWith("m.etfsr: ") && message.contains(cause), message);
  }

  private static byte[] withChecksum(byte[] bytes) {
    CRC32 checksum = new CRC32();
    checksum.update(bytes, 0, bytes.length - Long.BYTES);
    return ByteBuffer.wrap(bytes).putLong(bytes.length - Long.BYTES, checksum.getValue()).array();
  }

  @Test
  void keepsEveryPart(@TempDir Path folder) throws IOException {
    Model model = small();
    model.save(folder.resolve("m.etfsr"));
    Model opened = Model.open(folder.resolve("m.etfsr"));
    assertEquals(model.errorModel(), opened.errorModel());
    assertEquals(model.contents(), opened.contents());
    for (String input : List.of("foto", "𠮷", "etfs", "xaab", "crat")) {
      assertEquals(model.speller().suggest(input, 5), opened.speller().suggest(input, 5));
    }
    assertArrayEquals(Files.readAllBytes(folder.resolve("m.etfsr")), bytes(opened));
    assertFalse(read(bytes(Model.builtIn("latin"))).hasWords());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 47, 48, 255, 256, 70_000})
  void keepsAlphabetsOfAnySize(int letters) throws IOException {
    ModelBuilder builder = Model.builder();
    for (int letter = 0; letter < letters; letter++) {
      builder.word(Character.toString(0x20000 + letter).repeat(4), letter);
    }
    Model opened = read(bytes(builder.build()));
    assertEquals(letters, opened.contents().words());
    assertTrue(opened.speller().isKnown(Character.toString(0x20000 + letters - 1).repeat(4)));
  }

  @Test
  void namesForeignAndNewerFiles() throws IOException {
    assertRefused("cart\t5\n".getBytes(StandardCharsets.UTF_8), "not an etfsr model");
    byte[] newer = bytes(small());
    newer[CodecUtil.headerLength(SectionFile.CODEC) - 1] = 2;
    assertRefused(withChecksum(newer), "needs a newer etfsr, as it has format version 2");
    ByteArrayOutputStream unknown = new ByteArrayOutputStream();
    SectionFile.write(Map.of("tones", out -> out.writeInt(1)), unknown);
    assertRefused(unknown.toByteArray(), "unknown section 'tones'");
  }

  @Test
  void refusesEveryTruncationAndEveryFlip() throws IOException {
    byte[] file = bytes(small());
    for (int at = 0; at < file.length; at++) {
      assertRefused(Arrays.copyOf(file, at), "truncated");
      byte[] flipped = file.clone();
      flipped[at] ^= (byte) (1 << at % Byte.SIZE);
      assertRefused(flipped, "");
    }
  }

  @Test
  void survivesAnyDamageUnderARightChecksum() throws IOException {
    byte[] file = bytes(small());
    int footer = CodecUtil.footerLength();
    int tried = 0;
    int usable = 0;
    for (int at = 0; at < file.length - footer; at++) {
      byte[] cut = Arrays.copyOf(file, at + footer);
      System.arraycopy(file, file.length - footer, cut, at, footer);
      usable += isUsableOrRefused(cut) ? 1 : 0;
      for (int mask : new int[] {1, 2, 4, 8, 16, 32, 64, 128, 255}) {
        byte[] flipped = file.clone();
        flipped[at] ^= (byte) mask;
        usable += isUsableOrRefused(flipped) ? 1 : 0;
        tried++;
      }
    }
    // A changed count or letter makes another valid model.
    assertTrue(0 < usable && usable < tried / 2, usable + " of " + tried);
  }

  /** Any other failure, while opening or while using, is thrown. */
  private static boolean isUsableOrRefused(byte[] bytes) throws IOException {
    Model model;
    try {
      model = read(withChecksum(bytes));
    } catch (InputException e) {
      assertTrue(e.getMessage().startsWith("m.etfsr: "), e.getMessage());
      return false;
    }
    model.toBuilder().word("more", 1).build();
    for (var language : model.languages()) {
      language.find("ph", WalkOptions.DEFAULT.withPrefix(true).withLimit(5));
    }
    if (model.hasWords()) {
      model.corrector().correct("fotos crat 𠮷");
    }
    return true;
  }
}
