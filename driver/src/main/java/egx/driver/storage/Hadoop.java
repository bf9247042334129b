package egx.driver.storage;

import egx.driver.io.Failures;
import egx.driver.io.Launch;
import egx.driver.io.UsageException;
import egx.results.store.HadoopStore;
import egx.results.store.Store;
import java.io.IOException;
import java.util.stream.Stream;
import org.apache.hadoop.fs.UnsupportedFileSystemException;
import org.apache.hadoop.security.UserGroupInformation;
import org.apache.spark.SparkConf;
import org.apache.spark.deploy.SparkHadoopUtil;

/** Hadoop's file systems and its user. A command on plain paths never loads this class. */
public final class Hadoop {
  private Hadoop() {}

  /** The folder at a URI, under the Hadoop settings that Spark would use. */
  static Store store(String uri) throws IOException {
    nameTheUser();
    try {
      return HadoopStore.at(uri, SparkHadoopUtil.get().newConfiguration(new SparkConf()));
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
      throw e;
    }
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
