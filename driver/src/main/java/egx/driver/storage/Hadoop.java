package egx.driver.storage;

import egx.driver.io.Failures;
import egx.driver.io.Launch;
import egx.driver.io.UsageException;
import egx.results.store.HadoopStore;
import egx.results.store.Store;
import java.io.IOException;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.UnsupportedFileSystemException;
import org.apache.hadoop.security.UserGroupInformation;
import org.apache.spark.SparkConf;
import org.apache.spark.deploy.SparkHadoopUtil;

/** Hadoop's file systems and its user. A command on plain paths never loads this class. */
public final class Hadoop {
  /** Hadoop would report this as a failure of the storage. */
  private static final Pattern BAD_PORT =
      Pattern.compile("[^:]+://[^/@:\\[]*:\\d*[^\\d/@][^/@]*(/.*)?");

  private Hadoop() {}

  /** The folder at a URI, under the Hadoop settings that Spark would use. */
  static Store store(String uri) throws IOException {
    if (BAD_PORT.matcher(uri).matches()) {
      throw malformed(uri, "its port is not a number");
    }
    nameTheUser();
    Configuration settings = SparkHadoopUtil.get().newConfiguration(new SparkConf());
    try {
      Store store = HadoopStore.at(uri, settings);
      // A file system looks at the path only when it is first used.
      store.exists("");
      return store;
    } catch (UnsupportedFileSystemException | RuntimeException | NoClassDefFoundError e) {
      if (e instanceof UnsupportedFileSystemException
          || e.getCause() instanceof ClassNotFoundException) {
        throw new UsageException(
            uri
                + " needs a Hadoop connector that is not there ("
                + Failures.describe(e)
                + "); name its jars "
                + (Launch.isSubmitted() ? "with spark-submit --jars" : "in EGX_CLASSPATH")
                + ", as docs/cluster.md shows");
      }
      if (e instanceof IllegalArgumentException) {
        throw malformed(uri, Failures.describe(e));
      }
      throw e;
    }
  }

  private static UsageException malformed(String uri, String reason) {
    return new UsageException(
        uri
            + " is not a URI that Hadoop can use ("
            + reason
            + "); write it as SCHEME://HOST:PORT/PATH");
  }

  /** Hadoop's own login fails under a user id that has no name, as in many containers. */
  public static void nameTheUser() {
    if ("?".equals(System.getProperty("user.name"))) {
      String name =
          Stream.of(System.getenv("HADOOP_USER_NAME"), System.getenv("USER"))
              .filter(given -> given != null && !given.isEmpty())
              .findFirst()
              .orElse("egx");
      System.setProperty("user.name", name);
      UserGroupInformation.setLoginUser(UserGroupInformation.createRemoteUser(name));
    }
  }
}
