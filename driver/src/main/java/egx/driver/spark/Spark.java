package egx.driver.spark;

import egx.driver.io.Console;
import egx.driver.io.Failures;
import egx.driver.io.Launch;
import egx.driver.io.TempFolder;
import egx.driver.io.Text;
import egx.driver.io.UsageException;
import egx.driver.run.Assignment;
import egx.driver.run.Workers;
import egx.driver.storage.Hadoop;
import egx.results.store.Store;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.ServiceLoader;
import java.util.regex.Pattern;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkException;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.scheduler.ExternalClusterManager;
import org.apache.spark.serializer.KryoSerializer;
import org.apache.spark.util.Utils;
import org.jspecify.annotations.Nullable;

/** The Spark context of one command, started only if there is work for it. */
public final class Spark implements Workers {
  private static final String LOOPBACK = "127.0.0.1";
  private static final String STANDALONE = "spark://";
  private static final Pattern LOCAL =
      Pattern.compile(
          "local(\\[(N|\\*)(\\s*,\\s*N)?])?|local-cluster\\[\\s*N\\s*,\\s*N\\s*,\\s*N\\s*]"
              .replace("N", "0*[1-9]\\d{0,8}"));

  private final @Nullable String master;
  private final boolean ui;
  private @Nullable JavaSparkContext context;

  /** With no master, the submitter's is used, or else all local cores. */
  public Spark(@Nullable String master, boolean ui) {
    this.master = master;
    this.ui = ui;
  }

  @Override
  public void start() {
    context();
  }

  @Override
  public Arrivals run(Iterator<Assignment> assignments, Store store, Console console) {
    if (context().sc().uiWebUrl().isDefined()) {
      console.note("Spark's interface is at " + context().sc().uiWebUrl().get());
    }
    return new UnitStream(context(), assignments, store);
  }

  JavaSparkContext context() {
    return context(true);
  }

  /** The flag says whether Kryo refuses classes that are not registered. */
  public JavaSparkContext context(boolean registeredOnly) {
    if (context == null) {
      SparkConf settings =
          settings()
              .setIfMissing("spark.kryo.registrationRequired", Boolean.toString(registeredOnly));
      requireMaster(settings.get("spark.master"));
      Hadoop.nameTheUser();
      TempFolder.requireOneWritable(List.of(Utils.getConfiguredLocalDirs(settings)));
      try {
        context = new JavaSparkContext(settings);
      } catch (Exception e) {
        // Scala throws its checked exceptions undeclared.
        throw new IllegalStateException(
            "Spark did not start on " + settings.get("spark.master") + ": " + Failures.describe(e));
      }
    }
    return context;
  }

  /** Spark throws the same exception for a master that it cannot read as for one that is down. */
  private static void requireMaster(String url) {
    boolean known =
        url.startsWith(STANDALONE)
            ? Arrays.stream(url.substring(STANDALONE.length()).split(",", -1))
                .allMatch(Spark::isAddress)
            : LOCAL.matcher(url).matches()
                || ServiceLoader.load(
                        ExternalClusterManager.class, Utils.getContextOrSparkClassLoader())
                    .stream()
                    .anyMatch(manager -> manager.get().canCreate(url));
    if (!known) {
      throw new UsageException(
          Text.excerpt(url) + " is not a Spark master; try local[2] or spark://HOST:7077");
    }
  }

  private static boolean isAddress(String hostAndPort) {
    try {
      return (Integer) Utils.extractHostPortFromSparkUrl(STANDALONE + hostAndPort)._2() <= 0xffff;
    } catch (SparkException e) {
      return false;
    }
  }

  SparkConf settings() {
    String url = master != null ? master : System.getProperty("spark.master", "local[*]");
    boolean local = url.equals("local") || url.startsWith("local[");
    if (local) {
      // Spark would otherwise look up the host name, which may fail or name a public interface.
      Utils.setCustomHostname(LOOPBACK);
    }
    SparkConf settings = new SparkConf().setMaster(url).setIfMissing("spark.app.name", "egx");
    settings.setIfMissing("spark.serializer", KryoSerializer.class.getName());
    String others = settings.get("spark.kryo.registrator", "");
    settings.set(
        "spark.kryo.registrator",
        (others.isEmpty() ? "" : others + ",") + Registrator.class.getName());
    if (local) {
      settings.set("spark.driver.host", LOOPBACK).set("spark.driver.bindAddress", LOOPBACK);
      // The executor is this process. It would end it with a code of its own, and no message.
      settings.setIfMissing("spark.executor.killOnFatalError.depth", "0");
      // Spark refuses a heap below one and a half times this reserve, which is 300 MB by default.
      settings.setIfMissing("spark.testing.reservedMemory", Long.toString(32L << 20));
    }
    if (ui || !Launch.isSubmitted()) {
      settings.set("spark.ui.enabled", Boolean.toString(ui));
    }
    String jobJar = System.getProperty("egx.jobJar");
    if (!local && !Launch.isSubmitted() && jobJar != null) {
      settings.setJars(new String[] {Path.of(jobJar).toUri().toString()});
    }
    return settings;
  }

  /** Ends every task. A later call of {@link #context} would start anew. */
  @Override
  public void close() {
    if (context != null) {
      context.stop();
      context = null;
    }
  }
}
