package egx.driver.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import egx.driver.io.UsageException;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** Turns an argument, a file or standard input into plain text. */
public final class Source {
  private static final int MAX_BYTES = 64 << 20;
  private static final String SUPERSCRIPTS = "⁻⁰¹²³⁴⁵⁶⁷⁸⁹";

  private Source() {}

  /**
   * The text of an argument that is a file's name, or - for standard input, or generators itself.
   */
  public static String of(String argument, InputStream standardInput) throws IOException {
    boolean looksLikeName =
        argument.matches(
            "[^\\s,;^*(){}\\[\\]<>]*(/|\\.[A-Za-z])[^,;^*(){}\\[\\]<>]*|[A-Za-z][\\w-]+");
    if (argument.equals("-")
        || looksLikeName
        || (!argument.isEmpty() && new File(argument).exists())) {
      try (InputStream in = open(argument, standardInput)) {
        return decode(readLimited(in));
      }
    }
    return normalize(argument);
  }

  /** A file, or standard input for -. */
  public static InputStream open(String name, InputStream standardInput) throws IOException {
    if (name.equals("-")) {
      return standardInput;
    }
    File file = new File(name);
    if (file.isDirectory() || !file.canRead()) {
      throw new UsageException(
          name
              + (file.isDirectory()
                  ? " is a folder, not a file"
                  : file.exists() ? ": permission denied" : ": no such file"));
    }
    return Files.newInputStream(file.toPath());
  }

  public static byte[] readLimited(InputStream in) throws IOException {
    byte[] bytes = in.readNBytes(MAX_BYTES + 1);
    if (bytes.length > MAX_BYTES) {
      throw new UsageException("the input is larger than 64 MiB; split it into several files");
    }
    return bytes;
  }

  /**
   * Decodes by the byte-order mark or the zero bytes; what is not UTF-8 is taken as Windows-1252.
   */
  public static String decode(byte[] bytes) {
    String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
    if (start.startsWith("504b0304") || start.startsWith("d0cf11e0") || start.startsWith("1f8b")) {
      throw new UsageException(
          "the input is a spreadsheet or an archive, not text; save it as CSV");
    }
    try {
      if (start.matches("fffe0000|0000feff")) {
        return decode(
            new InputStreamReader(new ByteArrayInputStream(bytes), Charset.forName("UTF-32")));
      }
      if (start.matches("(fffe|feff|00..).*")) {
        return decode(
            new InputStreamReader(new ByteArrayInputStream(bytes), StandardCharsets.UTF_16));
      }
      if (start.matches("..00.*")) {
        return decode(
            new InputStreamReader(new ByteArrayInputStream(bytes), StandardCharsets.UTF_16LE));
      }
      try {
        return decode(new InputStreamReader(new ByteArrayInputStream(bytes), UTF_8.newDecoder()));
      } catch (CharacterCodingException e) {
        return decode(
            new InputStreamReader(
                new ByteArrayInputStream(bytes), Charset.forName("windows-1252")));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A piece at a time, so that a large input is not copied whole at each step. */
  private static String decode(Reader reader) throws IOException {
    List<String> pieces = new ArrayList<>();
    StringBuilder piece = new StringBuilder();
    char[] buffer = new char[1 << 13];
    for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
      for (int i = 0; i < count; i++) {
        if (buffer[i] == 0) {
          throw new UsageException("the input is not text");
        }
        if (piece.append(buffer[i]).length() > buffer.length && " ,\n".indexOf(buffer[i]) >= 0) {
          pieces.add(normalize(piece.toString()));
          piece.setLength(0);
        }
      }
    }
    pieces.add(normalize(piece.toString()));
    return String.join("", pieces);
  }

  /** Replaces the look-alikes that word processors and PDF files bring by plain characters. */
  private static String normalize(String text) {
    String lines = text.replace("\r\n", "\n").replace('\r', '\n').replace("\032", "");
    if (lines.chars().allMatch(c -> c < 128)) {
      return lines;
    }
    String powers = lines.replaceAll("([" + SUPERSCRIPTS + "]+)", "^$1");
    return Normalizer.normalize(powers, Normalizer.Form.NFKC)
        .replaceAll("[\\x{FEFF}\\x{200B}-\\x{200F}\\x{2060}\\x{00AD}]", "")
        .replaceAll("[\\x{0085}\\x{2028}\\x{2029}]", "\n")
        .replaceAll("[−‐‑‒–—]", "-")
        .replaceAll("[⟨〈]", "<")
        .replaceAll("[⟩〉]", ">")
        .replaceAll("[“”„]", "\"")
        .replaceAll("[·⋅∗]", "*");
  }
}
