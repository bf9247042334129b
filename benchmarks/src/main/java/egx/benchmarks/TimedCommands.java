package egx.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import egx.driver.cli.Egx;
import egx.driver.io.Console;
import egx.driver.spark.Spark;
import java.io.BufferedReader;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Timer;
import java.util.TimerTask;

/**
 * Runs many commands of egx in one JVM, with one Spark context, and times each.
 *
 * <p>A line of the input has these fields, with tabs between them: the cap in processor seconds,
 * the files for the three standard streams, and the words of the command. The answer is a line with
 * the exit code, or "capped", and the processor seconds of the command's own thread. That leaves
 * out the compiler, the collector and Spark's tasks.
 *
 * <p>The benchmark compiles this file against the build that it times. So the file names only types
 * that have stayed in place between releases.
 */
public final class TimedCommands {
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();
  private static final Spark SPARK = new Spark("local[1]", false);

  private TimedCommands() {}

  public static void main(String[] arguments) throws IOException {
    BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    Timer timer = new Timer(true);
    for (String line = requests.readLine(); line != null; line = requests.readLine()) {
      String[] fields = line.split("\t", -1);
      Cap cap = new Cap(Double.parseDouble(fields[0]));
      timer.schedule(cap, 100, 100);
      long start = THREADS.getCurrentThreadCpuTime();
      int status = run(fields, cap);
      double seconds = (THREADS.getCurrentThreadCpuTime() - start) / 1e9;
      System.out.println((cap.end() ? "capped" : status) + " " + seconds);
    }
    System.exit(0);
  }

  private static int run(String[] fields, Cap cap) throws IOException {
    try (InputStream in = new FileInputStream(fields[1]);
        OutputStream out = new FileOutputStream(fields[2]);
        OutputStream err = new FileOutputStream(fields[3])) {
      Console console = new Console(in, out, err, false, Duration.ofDays(1));
      String[] words = Arrays.copyOfRange(fields, 4, fields.length);
      return new Egx(console, (master, ui) -> sparkThatStaysOpen(cap)).run(words);
    }
  }

  /** The workers of a job. Only a job that met its cap stops Spark, which ends its tasks. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals", "NullAway"})
  private static <W> W sparkThatStaysOpen(Cap cap) {
    InvocationHandler handler =
        (proxy, method, arguments) ->
            method.getName().equals("close") && !cap.end() ? null : method.invoke(SPARK, arguments);
    return (W)
        Proxy.newProxyInstance(Spark.class.getClassLoader(), Spark.class.getInterfaces(), handler);
  }

  /** Interrupts a command whose threads have used their time. Ends the JVM if that fails. */
  private static final class Cap extends TimerTask {
    private static final double SECONDS_TO_STOP = 3;

    private final Thread command = Thread.currentThread();
    private final Map<Long, Long> before = nanosByThread();
    private final double seconds;
    private boolean met;
    private boolean ended;

    Cap(double seconds) {
      this.seconds = seconds;
    }

    private static Map<Long, Long> nanosByThread() {
      Map<Long, Long> nanos = new HashMap<>();
      for (long id : THREADS.getAllThreadIds()) {
        nanos.put(id, THREADS.getThreadCpuTime(id));
      }
      return nanos;
    }

    /** The busiest thread counts, so that the cap is a lower bound on the work of a job's tasks. */
    @Override
    public synchronized void run() {
      double used =
          nanosByThread().entrySet().stream()
              .mapToDouble(now -> (now.getValue() - before.getOrDefault(now.getKey(), 0L)) / 1e9)
              .max()
              .orElse(0);
      if (!ended && used > seconds + SECONDS_TO_STOP) {
        Runtime.getRuntime().halt(1);
      } else if (!ended && used > seconds) {
        met = true;
        command.interrupt();
      }
    }

    /** Stops watching, clears any interrupt, and tells whether the command met the cap. */
    synchronized boolean end() {
      ended = true;
      cancel();
      Thread.interrupted();
      return met;
    }
  }
}
