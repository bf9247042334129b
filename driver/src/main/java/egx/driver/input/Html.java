package egx.driver.input;

import java.util.regex.Pattern;

/** Reduces a saved web page to its text. Line breaks stay, so that lines keep their numbers. */
final class Html {
  private static final Pattern SIGN =
      Pattern.compile("(?i)<(!doctype html|html|head|body|pre)[ >]");
  private static final Pattern TAG = Pattern.compile("<[!/A-Za-z][^<>]*+>|&nbsp;");

  /** These set numbers apart or raise them, so they stay, and are refused. */
  private static final Pattern MEANINGFUL = Pattern.compile("(?i)</?(su[bp]|t[dr])\\b");

  private static final int HEAD = 1 << 12;

  private Html() {}

  static boolean isPage(String start) {
    return SIGN.matcher(start).region(0, Math.min(HEAD, start.length())).find()
        && start.stripLeading().startsWith("<");
  }

  static String strip(String text) {
    return TAG.matcher(text)
        .replaceAll(
            tag ->
                MEANINGFUL.matcher(tag.group()).lookingAt()
                    ? "$0"
                    : " " + tag.group().replaceAll("[^\\n]++", ""));
  }
}
