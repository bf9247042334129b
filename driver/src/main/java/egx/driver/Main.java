package egx.driver;

/**
 * Starts egx, from the launcher or from spark-submit. This class alone is compiled for Java 8, so
 * that an old Java can be told what is wrong.
 */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    String java = System.getProperty("java.specification.version");
    if (isTooOld(java)) {
      System.err.println(
          "egx: this is Java "
              + java
              + ", but egx needs Java 17 or later; set JAVA_HOME to it, on a cluster for the"
              + " executors too");
      System.exit(1);
    }
    Program.run(args);
  }

  static boolean isTooOld(String java) {
    return java.matches("1\\..*|9|1[0-6]");
  }
}
